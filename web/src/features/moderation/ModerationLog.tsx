import { type Http, isClosed } from "@atelier/client";
import type { ReactNode } from "react";
import { useFrames, useRoom, useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";
import { PagedList } from "../../ui/PagedList";
import { api } from "../../ui/server";
import { formatClock, formatDay } from "../../ui/time";
import { usePagedQuery } from "../../ui/usePagedQuery";
import { banWarning } from "./moderation";
import css from "./moderation.module.css";

const LOGGED =
  /^(sanction_|rules_changed|role_changed|participant_left|poll_answer_removed|message_(deleted|(un)?pinned))/;

export function ModerationLog() {
  const { workshopId } = useRoom();
  const pages = usePagedQuery([workshopId, "moderation-log"], (cursor?: string) =>
    api.get("workshops/{id}/moderation-log", { id: workshopId, cursor, limit: 30 }),
  );
  useFrames(({ type }) => LOGGED.test(type) && pages.reload());
  return (
    <PagedList pages={pages} empty={<p className="muted small">Nothing has been done yet.</p>}>
      {(entries) => (
        <ol className="plain-list small" aria-label="Moderation log">
          {entries.map((entry) => (
            <li key={entry.id} className={css.entry}>
              <time
                className="muted"
                dateTime={entry.created_at}
                title={formatDay(entry.created_at)}
              >
                {formatClock(entry.created_at)}
              </time>
              <span>
                <bdi>{entry.actor_name}</bdi> {deed(entry)}
                {entry.action === "remove" && <BanButton entry={entry} />}
              </span>
            </li>
          ))}
        </ol>
      )}
    </PagedList>
  );
}

/** Someone who was removed is no longer under People, where the other way to ban is. */
function BanButton({ entry: { user_id, name } }: { entry: Http.ModerationEntry }) {
  const moderate = useSendCommand();
  const possible = useRoomState(
    ({ workshop, sanctions, me }) =>
      !isClosed(workshop.status) &&
      user_id !== me.user_id &&
      !sanctions.some((each) => each.kind === "ban" && each.user_id === user_id),
  );
  if (!possible || !user_id || !name) return null;
  return (
    <>
      {" "}
      <Button
        small
        aria-label={`Ban ${name}`}
        onClick={() => moderate({ type: "ban", user_id }, banWarning(name))}
      >
        Ban
      </Button>
    </>
  );
}

function deed({ action, name, detail }: Http.ModerationEntry): ReactNode {
  const whom = <bdi>{name ?? "an unnamed author"}</bdi>;
  const deeds: Record<string, ReactNode> = {
    message_delete: <>deleted a message from {whom}</>,
    message_pin: <>pinned a message from {whom}</>,
    message_unpin: <>unpinned a message from {whom}</>,
    mute: <>muted {whom}</>,
    unmute: <>unmuted {whom}</>,
    remove: <>removed {whom}</>,
    ban: <>banned {whom}</>,
    unban: <>unbanned {whom}</>,
    role_set: (
      <>
        made {whom} {detail}
      </>
    ),
    slow_mode_set: detail === "0" ? "turned slow mode off" : `set slow mode to ${detail} seconds`,
    poll_answer_remove: <>removed a poll answer from {whom}</>,
    lock: "locked the room",
    unlock: "unlocked the room",
  };
  return deeds[action] ?? "took another step";
}
