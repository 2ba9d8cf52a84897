import { useRef } from "react";
import { useRoom } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { useAction } from "../../ui/useAction";
import { useDraft } from "../../ui/useDraft";
import { parseOutline } from "./agenda";

export default function OutlineForm() {
  const { outbox, storageKey } = useRoom();
  const [text = "", setText] = useDraft<string>(`${storageKey}:outline`);
  const box = useRef<HTMLTextAreaElement>(null);

  // Each line leaves the box once it is stored, so another try after a refusal adds none twice.
  const add = useAction(async () => {
    const lines = text.split("\n");
    for (const [index, line] of lines.entries()) {
      for (const item of parseOutline(line)) await outbox.request({ type: "agenda_add", ...item });
      setText(lines.slice(index + 1).join("\n") || undefined);
    }
    box.current?.closest("dialog")?.close();
  });

  return (
    <Form refusal={add.refusal} onSubmit={add.run}>
      <Field label="One item a line" hint="End a line with (20 min) to give its length.">
        {(control) => (
          <textarea
            {...control}
            ref={box}
            rows={8}
            required
            readOnly={add.busy}
            dir="auto"
            placeholder={"Files and folders (25 min)\nBreak (10 min)\nPipes and filters (35 min)"}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        )}
      </Field>
      <div className="row end">
        <Button type="submit" variant="primary" busy={add.busy}>
          Add
        </Button>
      </div>
    </Form>
  );
}
