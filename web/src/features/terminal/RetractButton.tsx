import { Undo2 } from "lucide-react";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";

const RETRACTION = {
  title: "Retract this command?",
  body: "It is erased for everyone. If it held a secret, change that: someone may have read it.",
  action: "Retract",
};

export default function RetractButton({ id }: { id: string }) {
  const send = useSendCommand();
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
