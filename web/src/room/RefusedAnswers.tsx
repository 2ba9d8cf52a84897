import { Refusal } from "@atelier/client";
import { Button } from "../ui/Button";
import { useObservable } from "../ui/observable";
import { worded } from "../ui/refusals";
import { Notice } from "../ui/states";
import { useRoom } from "./hooks";

/** What `Room.deliver` sent after a reload and the server refused. No form waits to say so. */
export function RefusedAnswers() {
  const { unsent, outbox } = useRoom();
  return useObservable(unsent).map(({ id, note, refused, refusedFor }) => {
    if (!note || refused === undefined) return null;
    const dismiss = (
      <Button small onClick={() => outbox.discard(id)}>
        Dismiss
      </Button>
    );
    return (
      <Notice key={id} tone="bad" action={dismiss}>
        {note.what} was not accepted. {worded(new Refusal("refused", refused, refusedFor)).message}
      </Notice>
    );
  });
}
