import { isClosed, ROOM_CHANNEL, threadOf } from "@atelier/client";
import { Megaphone } from "lucide-react";
import { useRoomState } from "../../room/hooks";
import { formatClock } from "../../ui/time";
import { CopyOriginal } from "../../ui/typed/CopyOriginal";
import { TypedText } from "../../ui/typed/TypedText";
import css from "./chat.module.css";

/** Keeps the last announcement in sight after the chat has moved on. */
export function LatestAnnouncement() {
  const message = useRoomState(({ chat, workshop }) =>
    isClosed(workshop.status)
      ? undefined
      : threadOf(chat, ROOM_CHANNEL).messages.findLast(
          ({ type, deleted }) => type === "announcement" && !deleted,
        ),
  );
  if (!message) return null;
  return (
    <section className={`card stack ${css.note}`}>
      <h2 className={`eyebrow ${css.kind}`}>
        <Megaphone size={14} aria-hidden />
        Latest announcement
      </h2>
      <TypedText text={message.content} />
      <p className="muted small row spread">
        <span>
          <bdi>{message.sender_name}</bdi>, {formatClock(message.created_at)}
        </span>
        <CopyOriginal text={message.content} />
      </p>
    </section>
  );
}
