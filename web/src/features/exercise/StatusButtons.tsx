import { Hand } from "lucide-react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { useObservable } from "../../ui/observable";
import { toastFailure } from "../../ui/useAction";
import { HELP_TAB } from "../help/help";
import css from "./exercise.module.css";
import { STATUSES } from "./statuses";

const CHOICES = ["working", "stuck", "done"] as const;

export function StatusButtons({ id }: { id: string }) {
  const room = useRoom();
  const stored = useRoomState(({ exercise_work }) => exercise_work[id]?.status);
  const waiting = useObservable(room.unsent).flatMap(({ command, refused }) =>
    command.type === "exercise_mark" && command.exercise_id === id && !refused
      ? [command.status]
      : [],
  );
  const offline = useObservable(room.connectionStatus).state !== "open";
  const mine = (offline ? waiting.at(-1) : undefined) ?? stored;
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
              onClick={() =>
                room
                  .deliver({ type: "exercise_mark", exercise_id: id, status }, "Your status")
                  .catch(toastFailure)
              }
            >
              <Icon size={18} aria-hidden />
              {word}
            </button>
          );
        })}
      </fieldset>
      {mine === "stuck" && !asked && (
        <Button icon={Hand} onClick={() => room.tab.set(HELP_TAB)}>
          Call a helper
        </Button>
      )}
    </>
  );
}
