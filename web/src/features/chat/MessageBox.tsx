import { type Command, isClosed, isStaff } from "@atelier/client";
import type { ComponentProps } from "react";
import { useRoomState } from "../../room/hooks";
import { UnsentList } from "../../room/UnsentList";
import { Composer } from "../../ui/Composer";
import { Notice } from "../../ui/states";
import css from "./chat.module.css";
import { MAX_CONTENT_LENGTH } from "./messages";

interface MessageBoxProps extends Omit<ComponentProps<typeof Composer>, "maxLength"> {
  /** Picks this box's commands among the unsent. */
  owns(command: Command): boolean;
  onTakeBack(command: Command): void;
  /** False where slow mode does not apply. */
  paced?: boolean;
}

/** Where a message is written, or the reason why none can be, with what is still unsent. */
export function MessageBox({ owns, onTakeBack, paced = true, ...composer }: MessageBoxProps) {
  const obstacle = useRoomState(({ workshop, muted, me }) => {
    if (isClosed(workshop.status)) return "The workshop is over, so the chat is read-only.";
    return muted && !isStaff(me.role) ? "The staff have muted you." : undefined;
  });
  const seconds = useRoomState(({ rules }) => rules.slow_mode_seconds);
  return (
    <>
      <UnsentList includes={owns} onEdit={obstacle ? undefined : onTakeBack} />
      {obstacle ? (
        <div className={css.closed}>
          <Notice>{obstacle}</Notice>
        </div>
      ) : (
        <>
          {paced && seconds > 0 && (
            <p className={`muted small ${css.slow}`}>
              Slow mode: attendees can write once in {seconds} seconds.
            </p>
          )}
          <Composer {...composer} maxLength={MAX_CONTENT_LENGTH} />
        </>
      )}
    </>
  );
}
