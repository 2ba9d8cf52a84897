import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { toast } from "../../ui/notifications";
import { Notice } from "../../ui/states";
import { useAction } from "../../ui/useAction";
import { useDraft, writeDraft } from "../../ui/useDraft";
import { type Card, isAsked } from "./card";
import css from "./feedback.module.css";

const SIDES = [
  ["worked", "One thing that worked"],
  ["did_not_work", "One thing that did not"],
] as const;

const THANKS = "Thank you. The staff have your card.";

export function CardOnStage() {
  const { store, storageKey } = useRoom();
  const asked = useRoomState(isAsked);
  const setBegun = (begun: boolean) => store.update("cardBegun", () => begun);

  function discard() {
    writeDraft(`${storageKey}:feedback`, undefined);
    setBegun(false);
  }

  const ended = useRoomState((room) => room.workshop.status === "completed");
  return (
    <section className={`card stack ${css.onStage}`}>
      <h2>{ended ? "How was the workshop?" : "How is it going?"}</h2>
      {!asked && (
        <Notice
          action={
            <Button small onClick={discard}>
              Discard
            </Button>
          }
        >
          The staff have stopped asking, but you can still send this.
        </Notice>
      )}
      <CardForm
        onWrite={() => setBegun(true)}
        onSent={() => {
          // The card leaves the stage, and its own thanks with it.
          const now = store.state.get();
          if (now && !isAsked(now)) toast(THANKS);
        }}
      />
    </section>
  );
}

export function CardForm({ onWrite, onSent }: { onWrite?(): void; onSent?(): void }) {
  const room = useRoom();
  const draftKey = `${room.storageKey}:feedback`;
  const [draft = {}, setDraft] = useDraft<Card>(draftKey);
  const [sent, setSent] = useState(false);
  const written = Object.entries(draft).filter(([, text]) => text.trim() !== "");
  const { run, busy, refusal } = useAction(async () => {
    await room.deliver(
      { type: "feedback_give", ...Object.fromEntries(written) },
      "Your feedback",
      draftKey,
    );
    setSent(true);
    onSent?.();
  });

  if (sent) {
    const again = (
      <Button small autoFocus onClick={() => setSent(false)}>
        Write another
      </Button>
    );
    return (
      <Notice tone="good" action={again}>
        {THANKS}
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
              readOnly={busy}
              value={draft[side] ?? ""}
              onChange={({ target }) => {
                setDraft({ ...draft, [side]: target.value });
                onWrite?.();
              }}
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
