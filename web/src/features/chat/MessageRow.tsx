import type { Message } from "@atelier/client";
import { Megaphone } from "lucide-react";
import { memo } from "react";
import { Slot } from "../../room/Slot";
import { Avatar } from "../../ui/Avatar";
import { RoleBadge } from "../../ui/RoleBadge";
import { serverNow } from "../../ui/serverTime";
import { formatClock, formatDay, isSameDay } from "../../ui/time";
import { CopyOriginal } from "../../ui/typed/CopyOriginal";
import { TypedText } from "../../ui/typed/TypedText";
import css from "./chat.module.css";

const RUN_GAP_MS = 3 * 60_000;

interface MessageRowProps {
  message: Message;
  previous?: Message;
}

export const MessageRow = memo(function MessageRow({ message, previous }: MessageRowProps) {
  const newDay = !isSameDay(
    message.created_at,
    previous?.created_at ?? new Date(serverNow()).toISOString(),
  );
  const startsRun = newDay || !previous || !continues(previous, message);

  return (
    <div className={startsRun ? css.group : undefined}>
      {newDay && <p className={css.day}>{formatDay(message.created_at)}</p>}
      <article className={css.message} data-type={message.type}>
        {startsRun && <Avatar id={message.sender_id ?? ""} name={message.sender_name} />}
        <div className={css.body}>
          <p className={startsRun ? "byline" : "visually-hidden"}>
            <bdi className="truncate">{message.sender_name}</bdi>
            {message.sender_role && <RoleBadge of={message.sender_role} />}
            <time dateTime={message.created_at}>{formatClock(message.created_at)}</time>
          </p>
          {message.type === "announcement" && (
            <p className={`eyebrow ${css.kind}`}>
              <Megaphone size={14} aria-hidden />
              Announcement{message.audience && ` to ${recipients(message.audience)}`}
            </p>
          )}
          {message.deleted ? (
            <p className="muted">
              <i>Message deleted</i>
            </p>
          ) : (
            <TypedText text={message.content} />
          )}
        </div>
        {!message.deleted && <CopyOriginal text={message.content} />}
        <Slot of="message" message={message} />
      </article>
    </div>
  );
});

function continues(previous: Message, message: Message): boolean {
  return (
    previous.sender_id === message.sender_id &&
    previous.sender_role === message.sender_role &&
    previous.type === message.type &&
    message.type !== "announcement" &&
    Date.parse(message.created_at) - Date.parse(previous.created_at) < RUN_GAP_MS
  );
}

function recipients({ roles, tag }: NonNullable<Message["audience"]>): string {
  return tag ?? (roles.includes("attendee") ? "attendees" : "staff");
}
