import { Undo2 } from "lucide-react";
import { Button } from "../../ui/Button";
import { useModerate } from "../moderation/useModerate";

const RETRACTION = {
  title: "Retract this command?",
  body: "It is erased for everyone. If it held a secret, change that: someone may have read it.",
  action: "Retract",
};

export default function Retract({ id }: { id: string }) {
  const send = useModerate();
  return (
    <Button
      small
      variant="quiet"
      icon={Undo2}
      label="hidden"
      onClick={() => send({ type: "message_delete", message_id: id }, RETRACTION)}
    >
      Retract
    </Button>
  );
}
