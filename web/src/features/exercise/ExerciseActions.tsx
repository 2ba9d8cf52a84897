import type { ExerciseSummary } from "@atelier/client";
import { KeyRound, Play, Square, TimerReset } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { Menu, MenuItem } from "../../ui/Menu";
import { Notice } from "../../ui/states";
import { useAction } from "../../ui/useAction";
import { onStage, running } from "./exercises";

export const MAX_MINUTES = 7 * 24 * 60;

const REVEAL = {
  title: "Reveal the solution?",
  body: "Everyone can read it at once, and it cannot be hidden again.",
  action: "Reveal",
};

/** What staff can do next with an exercise. */
export function ExerciseActions({
  exercise,
  children,
}: {
  exercise: ExerciseSummary;
  children?: ReactNode;
}) {
  const send = useSendCommand();
  const { show } = useDialogs();
  const staged = useRoomState(({ exercises }) => onStage(exercises)?.id === exercise.id);
  const anyRuns = useRoomState(({ exercises }) => running(exercises) !== undefined);
  const { id: exercise_id, status } = exercise;
  const step = (type: "exercise_end" | "exercise_stage" | "exercise_unstage") => () =>
    send({ type, exercise_id });
  return (
    <div className="row">
      {status === "running" ? (
        <>
          <Button small variant="primary" icon={Square} onClick={step("exercise_end")}>
            End now
          </Button>
          <Menu
            name={exercise.deadline ? "Add time" : "Set a deadline"}
            look={{ small: true, variant: "plain", icon: TimerReset, label: undefined }}
          >
            {[1, 2, 5, 10].map((minutes) => (
              <MenuItem
                key={minutes}
                icon={TimerReset}
                onSelect={() =>
                  send({ type: "exercise_extend", exercise_id, seconds: minutes * 60 })
                }
              >
                {minutes === 1 ? "1 minute" : `${minutes} minutes`}
              </MenuItem>
            ))}
          </Menu>
        </>
      ) : (
        <Button
          small
          variant={status === "draft" ? "primary" : "plain"}
          icon={Play}
          onClick={() => show("Start the exercise", <StartForm exercise={exercise} />)}
        >
          {status === "draft" ? "Start exercise" : "Reopen"}
        </Button>
      )}
      {status !== "draft" && exercise.has_solution && !exercise.revealed && (
        <Button
          small
          icon={KeyRound}
          onClick={() => send({ type: "exercise_reveal", exercise_id }, REVEAL)}
        >
          Reveal solution
        </Button>
      )}
      {status === "ended" && !anyRuns && (
        <Button small onClick={step(staged ? "exercise_unstage" : "exercise_stage")}>
          {staged ? "Take down" : "Put on stage"}
        </Button>
      )}
      {children}
    </div>
  );
}

function StartForm({ exercise }: { exercise: ExerciseSummary }) {
  const { outbox } = useRoom();
  const other = useRoomState(({ exercises }) => running(exercises));
  const [minutes, setMinutes] = useState(String(exercise.minutes ?? ""));
  const button = useRef<HTMLButtonElement>(null);
  const { run, busy, refusal } = useAction(async () => {
    const seconds = Number(minutes) * 60;
    await outbox.request({ type: "exercise_start", exercise_id: exercise.id, seconds });
    button.current?.closest("dialog")?.close();
  });

  return (
    <Form refusal={refusal} onSubmit={run}>
      <TextField
        label="Minutes until the deadline"
        hint="Leave it empty for no deadline. You can add time later."
        type="number"
        min={1}
        max={MAX_MINUTES}
        error={refusal?.messageFor("seconds")}
        value={minutes}
        onChange={(event) => setMinutes(event.target.value)}
      />
      {other && other.id !== exercise.id && (
        <Notice tone="warn">
          This ends <bdi>{other.title}</bdi>, which is running.
        </Notice>
      )}
      <div className="row end">
        <Button ref={button} type="submit" variant="primary" icon={Play} busy={busy}>
          Start
        </Button>
      </div>
    </Form>
  );
}
