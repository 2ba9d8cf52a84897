import { blanked, type Message, threadOf } from "@atelier/client";
import { ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useFrames, useRoom, useRoomState } from "../../room/hooks";
import { Avatar } from "../../ui/Avatar";
import { PagedList } from "../../ui/PagedList";
import { api } from "../../ui/server";
import { Badge } from "../../ui/states";
import { Excerpt } from "../../ui/typed/TypedText";
import { usePagedQuery } from "../../ui/usePagedQuery";
import type { Partner } from "./targeted";
import css from "./targeted.module.css";

const NONE = (
  <p className={`muted small ${css.none}`}>
    No attendee has written yet. To start a conversation, use the menu on a name under People.
  </p>
);

/** The staff's own channel, and their conversations with participants, the latest first. */
export function Inbox({ onOpen }: { onOpen(partner: Partner): void }) {
  const { workshopId } = useRoom();
  const amongStaff = useRoomState((room) => threadOf(room.chat, "staff").messages.at(-1));
  const pages = usePagedQuery([workshopId, "conversations"], (cursor?: string) =>
    api.get("workshops/{id}/conversations", { id: workshopId, cursor, limit: 50 }),
  );
  useFrames(({ type, payload }) => {
    if (type === "message_deleted") {
      pages.edit((all) =>
        all.map((it) =>
          it.latest.id === payload.message_id ? { ...it, latest: blanked(it.latest) } : it,
        ),
      );
    }
    if (type !== "message" || payload.type !== "direct_message") return;
    const user_id = payload.channel.slice("direct:".length);
    if (payload.sender_id !== user_id || pages.busy) return pages.reload();
    const moved = { user_id, name: payload.sender_name, latest: payload };
    pages.edit((all) => [moved, ...all.filter((it) => it.user_id !== user_id)]);
  });

  return (
    <div className={css.inbox}>
      <Row
        icon={<ShieldCheck aria-hidden />}
        name="Staff only"
        latest={amongStaff}
        onOpen={() => onOpen({ name: "Staff only" })}
      />
      <PagedList pages={pages} empty={NONE}>
        {(all) =>
          all.map(({ user_id, name, latest }) => (
            <Row
              key={user_id}
              icon={<Avatar id={user_id} name={name} />}
              name={name}
              latest={latest}
              onOpen={() => onOpen({ user_id, name })}
            />
          ))
        }
      </PagedList>
    </div>
  );
}

function Row(props: { icon: ReactNode; name: string; latest?: Message; onOpen(): void }) {
  const { latest } = props;
  return (
    <button type="button" className={css.row} onClick={props.onOpen}>
      {props.icon}
      <span>
        <bdi className="truncate">{props.name}</bdi>
        <span className="muted small truncate">
          <Excerpt
            text={
              latest?.deleted ? "Message deleted" : (latest?.content ?? "The staff's back channel")
            }
          />
        </span>
      </span>
      {latest?.sender_role === "attendee" && <Badge tone="warn">Unanswered</Badge>}
    </button>
  );
}
