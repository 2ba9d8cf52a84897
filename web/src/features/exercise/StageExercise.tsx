import { isStaff } from "@atelier/client";
import { forStaff } from "../../room/forStaff";
import { useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";
import { Heading, Hints, Solution, Task } from "./ExerciseText";
import css from "./exercise.module.css";
import { onStage } from "./exercises";
import { OwnSubmission, SubmitForm } from "./OwnSubmission";
import { StatusButtons } from "./StatusButtons";
import { ShownCard } from "./submissions";

const StageControls = forStaff(() => import("./StageControls"));

/** Staff see here no name and no secret that the room does not, so they can share their screen. */
export default function StageExercise() {
  const send = useSendCommand();
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const exercise = useRoomState(({ exercises }) => onStage(exercises));
  const text = useRoomState(({ exercises }) => exercises.staged?.text);
  const shown = useRoomState(({ exercises }) => exercises.shown);
  if (!exercise || !text) return null;

  return (
    <div className={`stack ${css.onStage}`}>
      {shown && (
        <ShownCard shown={shown} language={text.language}>
          {staff && (
            <Button small onClick={() => send({ type: "submission_hide" })}>
              Stop showing
            </Button>
          )}
        </ShownCard>
      )}
      <section key={exercise.id} className={`card ${css.exercise}`} aria-label="Exercise">
        <Heading exercise={exercise} />
        <Task text={text} />
        <Hints hints={text.hints} />
        <Solution text={text} />
        {!staff && (
          <>
            <OwnSubmission exercise={exercise} language={text.language} />
            <SubmitForm exercise={exercise} text={text} />
            {exercise.status === "running" && <StatusButtons id={exercise.id} />}
          </>
        )}
        <StageControls exercise={exercise} />
      </section>
    </div>
  );
}
