import { useRoomState } from "../../room/hooks";
import { Heading, Solution, Task } from "./ExerciseText";
import css from "./exercise.module.css";
import { onStage } from "./exercises";
import { ShownCard } from "./submissions";

/** Nobody scrolls a wall, so a submission or the solution takes the place of the task. */
export default function ProjectedExercise() {
  const exercise = useRoomState(({ exercises }) => onStage(exercises));
  const text = useRoomState(({ exercises }) => exercises.staged?.text);
  const shown = useRoomState(({ exercises }) => exercises.shown);
  if (!exercise || !text) return null;
  return (
    <div className={`stack ${css.projected}`}>
      <section className={`card ${css.exercise}`} aria-label="Exercise">
        <Heading exercise={exercise} />
        {!shown && (text.solution === null ? <Task text={text} /> : <Solution text={text} />)}
      </section>
      {shown && <ShownCard shown={{ ...shown, author_name: null }} language={text.language} />}
    </div>
  );
}
