import type { CueKind } from "@atelier/client";
import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";
import { TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { useAction } from "../../ui/useAction";
import css from "./agenda.module.css";
import { CUES, UNTIMED } from "./cues";

export default function CueControls() {
  const { outbox } = useRoom();
  const send = useSendCommand();
  const given = useRoomState(({ agenda }) => agenda.cue?.kind);
  const [note, setNote] = useState("");
  const [minutes, setMinutes] = useState("10");
  const give = useAction(async (kind: CueKind, seconds?: number) => {
    await outbox.request({ type: "cue_set", kind, note: note.trim(), seconds });
    setNote("");
  });

  return (
    <section className={css.controls} aria-label="Cue">
      <div className="row spread">
        <h2>Tell the room what to do</h2>
        {given && (
          <Button small variant="quiet" onClick={() => send({ type: "cue_clear" })}>
            Clear
          </Button>
        )}
      </div>
      <Form refusal={give.refusal} onSubmit={() => give.run("break", Number(minutes) * 60)}>
        <TextField
          labelHidden
          label="A note for the next cue"
          placeholder="A note for the next cue (optional)"
          dir="auto"
          error={give.refusal?.messageFor("note")}
          value={note}
          onChange={(event) => setNote(event.target.value)}
          // The note goes with any cue, so Enter must not start a break.
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
        <div className="row">
          {UNTIMED.map((kind) => (
            <Button
              key={kind}
              small
              variant={given === kind ? "primary" : "plain"}
              aria-pressed={given === kind}
              icon={CUES[kind].icon}
              onClick={() => give.run(kind)}
            >
              {CUES[kind].word}
            </Button>
          ))}
        </div>
        <div className={css.pause}>
          <TextField
            label="Minutes"
            type="number"
            required
            min={1}
            max={1_440}
            error={give.refusal?.messageFor("seconds")}
            value={minutes}
            onChange={(event) => setMinutes(event.target.value)}
          />
          <Button type="submit" small icon={CUES.break.icon}>
            Take a break
          </Button>
        </div>
      </Form>
    </section>
  );
}
