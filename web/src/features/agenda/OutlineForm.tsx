import { Refusal } from "@atelier/client";
import { useRef } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { worded } from "../../ui/refusals";
import { useAction } from "../../ui/useAction";
import { useDraft } from "../../ui/useDraft";
import { faultIn, parseOutline } from "./outline";

export default function OutlineForm() {
  const { outbox, storageKey } = useRoom();
  const [text = "", setText] = useDraft<string>(`${storageKey}:outline`);
  const box = useRef<HTMLTextAreaElement>(null);

  const count = useRoomState(({ agenda }) => agenda.items.length);

  const add = useAction(async () => {
    const lines = parseOutline(text);
    const fault = faultIn(lines, count);
    if (fault) throw refusalOf(fault);
    const items = lines.map(({ item: { title, minutes, cue } }) => ({
      title,
      minutes: minutes ?? undefined,
      cue: cue ?? undefined,
    }));
    try {
      if (items.length > 0) await outbox.request({ type: "agenda_add_all", items });
    } catch (error) {
      const [first] = worded(error).errors;
      const at = lines[Number(/^items\[(\d+)\]/.exec(first?.field ?? "")?.[1])];
      throw at ? refusalOf(`Line ${at.line}: ${first?.message}`) : error;
    }
    setText(undefined);
    box.current?.closest("dialog")?.close();
  });

  return (
    <Form refusal={add.refusal} onSubmit={add.run}>
      <Field
        label="One item a line"
        hint="End a line with its length, such as (20 min) or 1h30."
        error={add.refusal?.messageFor("outline")}
      >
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

function refusalOf(fault: string): Refusal {
  const message = `${fault} Nothing was added.`;
  return new Refusal("invalid_input", message, { errors: [{ field: "outline", message }] });
}
