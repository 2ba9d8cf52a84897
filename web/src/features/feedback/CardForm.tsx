import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { Notice } from "../../ui/states";
import { useAction } from "../../ui/useAction";
import { useDraft } from "../../ui/useDraft";
import css from "./feedback.module.css";

const SIDES = [
  ["worked", "One thing that worked"],
  ["did_not_work", "One thing that did not"],
] as const;

type Draft = Partial<Record<(typeof SIDES)[number][0], string>>;

export function CardOnStage() {
  const ended = useRoomState((room) => room.workshop.status === "completed");
  return (
    <section className={`card stack ${css.onStage}`}>
      <h2>{ended ? "How was the workshop?" : "How is it going?"}</h2>
      <CardForm />
    </section>
  );
}

export function CardForm() {
  const { outbox, storageKey } = useRoom();
  const [draft = {}, setDraft] = useDraft<Draft>(`${storageKey}:feedback`);
  const [sent, setSent] = useState(false);
  const written = Object.entries(draft).filter(([, text]) => text.trim() !== "");
  const { run, busy, refusal } = useAction(async () => {
    await outbox.request({ type: "feedback_give", ...Object.fromEntries(written) });
    setDraft(undefined);
    setSent(true);
  });

  if (sent) {
    const again = (
      <Button small autoFocus onClick={() => setSent(false)}>
        Write another
      </Button>
    );
    return (
      <Notice tone="good" action={again}>
        Thank you. The staff have your card.
      </Notice>
    );
  }
  return (
    <Form refusal={refusal} onSubmit={run}>
      <p className="muted">Only the staff read this, and they are not told who wrote it.</p>
      {SIDES.map(([side, label]) => (
        <Field key={side} label={label} error={refusal?.messageFor(side)}>
          {(control) => (
            <textarea
              {...control}
              dir="auto"
              rows={2}
              required={written.length === 0}
              value={draft[side] ?? ""}
              onChange={({ target }) => setDraft({ ...draft, [side]: target.value })}
            />
          )}
        </Field>
      ))}
      <Button type="submit" variant="primary" busy={busy}>
        Send anonymously
      </Button>
    </Form>
  );
}
