import type { Team } from "@atelier/client";
import { Megaphone, MessagesSquare } from "lucide-react";
import { useRoomState } from "../../room/hooks";
import { Empty } from "../../ui/states";
import { CopyOriginal } from "../../ui/typed/CopyOriginal";
import { TypedText } from "../../ui/typed/TypedText";
import { Conversation } from "../chat/Conversation";
import css from "./team.module.css";

export function TeamChat({ team }: { team: Team }) {
  const notice = useRoomState((room) => room.team_setup.notice);
  return (
    <>
      {notice && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <section className={css.notice} aria-label="To all teams" tabIndex={0}>
          <p className="eyebrow row tight">
            <Megaphone size={14} aria-hidden />
            <bdi>{notice.sender_name}</bdi> to all teams
            <CopyOriginal text={notice.content} />
          </p>
          <TypedText text={notice.content} />
        </section>
      )}
      <Conversation
        key={team.id}
        channel={`team:${team.id}`}
        label="Team chat"
        placeholder={`Write to ${team.name}`}
        command={{ type: "team_message", team_id: team.id }}
        empty={
          <Empty icon={MessagesSquare} title="No messages yet">
            Only this team and the staff can read its chat.
          </Empty>
        }
      />
    </>
  );
}
