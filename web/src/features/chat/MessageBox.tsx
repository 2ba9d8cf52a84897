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
  /** Whether the staff wait for an answer here, which a mute does not stop. */
  replying?: boolean;
}

/** Where a message is written, or the reason why none can be, with what is still unsent. */
export function MessageBox({
  owns,
  onTakeBack,
  paced = true,
  replying,
  ...composer
}: MessageBoxProps) {
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  const muted = useRoomState(({ muted, me }) => muted && !isStaff(me.role));
  const obstacle = closed
    ? "The workshop is over, so the chat is read-only."
    : muted && !replying && "The staff have muted you.";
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
          {muted && (
            <p className={`muted small ${css.slow}`}>You are muted, but can send one reply.</p>
          )}
          {paced && !replying && seconds > 0 && (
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
