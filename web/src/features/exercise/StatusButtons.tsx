import { Hand } from "lucide-react";
import { useRoom, useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";
import { HELP_TAB } from "../help/help";
import css from "./exercise.module.css";
import { STATUSES } from "./statuses";

const CHOICES = ["working", "stuck", "done"] as const;

export function StatusButtons({ id }: { id: string }) {
  const send = useSendCommand();
  const mine = useRoomState(({ exercise_work }) => exercise_work[id]?.status);
  const { tab } = useRoom();
  const asked = useRoomState(({ help_requests }) => help_requests.length > 0);
  return (
    <>
      <fieldset className={css.statuses} aria-label="How is it going?">
        {CHOICES.map((status) => {
          const { word, icon: Icon } = STATUSES[status];
          return (
            <button
              key={status}
              type="button"
              className={css.tile}
              data-status={status}
              aria-pressed={mine === status}
              onClick={() => send({ type: "exercise_mark", exercise_id: id, status })}
            >
              <Icon size={18} aria-hidden />
              {word}
            </button>
          );
        })}
      </fieldset>
      {mine === "stuck" && !asked && (
        <Button icon={Hand} onClick={() => tab.set(HELP_TAB)}>
          Call a helper
        </Button>
      )}
    </>
  );
}
