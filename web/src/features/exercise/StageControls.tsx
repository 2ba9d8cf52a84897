import type { ExerciseSummary } from "@atelier/client";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { ExerciseActions } from "./ExerciseActions";
import css from "./exercise.module.css";
import { Tally } from "./Tally";

export default function StageControls({ exercise }: { exercise: ExerciseSummary }) {
  const { tab } = useRoom();
  const board = useRoomState(({ exercises }) => exercises.board);
  return (
    <div className={css.controls}>
      {board?.exercise_id === exercise.id && <Tally counts={board.counts} />}
      <ExerciseActions exercise={exercise}>
        <Button small variant="quiet" onClick={() => tab.set("exercises")}>
          See who
        </Button>
      </ExerciseActions>
    </div>
  );
}
