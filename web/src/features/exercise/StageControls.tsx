import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import css from "./exercise.module.css";
import type { Summary } from "./exercises";
import { Steps } from "./Steps";
import { Tally } from "./Tally";

export default function StageControls({ exercise }: { exercise: Summary }) {
  const { tab } = useRoom();
  const board = useRoomState(({ exercises }) => exercises.board);
  return (
    <div className={css.controls}>
      {board?.exercise_id === exercise.id && <Tally counts={board.counts} />}
      <Steps exercise={exercise}>
        <Button small variant="quiet" onClick={() => tab.set("exercises")}>
          See who
        </Button>
      </Steps>
    </div>
  );
}
