import { isClosed, type Team } from "@atelier/client";
import { Boxes, LogOut, RefreshCw, SearchX } from "lucide-react";
import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Slot } from "../../room/Slot";
import { UnsentList } from "../../room/UnsentList";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { PagedList } from "../../ui/PagedList";
import { PanelHeading } from "../../ui/PanelHeading";
import { Badge, Empty } from "../../ui/states";
import { toastFailure } from "../../ui/useAction";
import { useTeams } from "./lists";
import { MemberList } from "./MemberList";
import { TeamCall } from "./TeamBanner";
import { TeamChat } from "./TeamChat";
import { Teammates } from "./Teammates";
import css from "./team.module.css";
import { namesOf } from "./teams";

export default function OwnTeamPanel() {
  const [team] = useRoomState((room) => room.teams);
  return (
    <>
      {team ? <OwnTeam key={team.id} team={team} /> : <NoTeam />}
      <UnsentList includes={(sent) => sent.type === "team_message" && sent.team_id !== team?.id} />
    </>
  );
}

function OwnTeam({ team }: { team: Team }) {
  const { outbox } = useRoom();
  const dialogs = useDialogs();
  const mayLeave = useRoomState(
    ({ team_setup, workshop }) => team_setup.placement === "choice" && !isClosed(workshop.status),
  );

  async function leave() {
    const body = "You will no longer see its chat, and it may fill up.";
    if (await dialogs.confirm({ title: `Leave ${team.name}?`, body, action: "Leave the team" })) {
      await outbox.request({ type: "team_leave" });
    }
  }

  return (
    <>
      <PanelHeading title={team.name}>
        {mayLeave && (
          <Button variant="quiet" small icon={LogOut} onClick={() => leave().catch(toastFailure)}>
            Leave
          </Button>
        )}
      </PanelHeading>
      <div className={css.top}>
        <button
          type="button"
          className={`muted small truncate ${css.names}`}
          onClick={() => dialogs.show(`In ${team.name}`, <MemberList teamId={team.id} />)}
        >
          <Teammates team={team} />
        </button>
        <div className="row">
          <TeamCall team={team} />
          <Slot of="teamActions" teamId={team.id} />
        </div>
      </div>
      <TeamChat team={team} />
    </>
  );
}

function NoTeam() {
  const { outbox } = useRoom();
  const placement = useRoomState(({ team_setup }) => team_setup.placement);
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  if (closed) return <Empty icon={Boxes} title="You were in no team" />;
  if (placement === "choice") return <Chooser />;
  const join = (
    <Button
      variant="primary"
      onClick={() => outbox.request({ type: "team_join" }).catch(toastFailure)}
    >
      Join a team
    </Button>
  );
  return (
    <Empty icon={Boxes} title="You have no team yet" action={placement === "automatic" && join}>
      {placement === "manual" && "The staff will put you in one."}
    </Empty>
  );
}

/** Other teams' comings and goings make no event for an attendee, so it has a refresh button. */
function Chooser() {
  const { outbox } = useRoom();
  const size = useRoomState(({ team_setup }) => team_setup.size);
  const [search, setSearch] = useState("");
  const pages = useTeams(search, () => false);
  const join = (team_id: string) =>
    outbox.request({ type: "team_join", team_id }).catch((error) => {
      toastFailure(error);
      pages.reload();
    });
  return (
    <>
      <PanelHeading title="Choose a team">
        <Button variant="quiet" small icon={RefreshCw} busy={pages.busy} onClick={pages.reload}>
          Refresh
        </Button>
      </PanelHeading>
      <div className={css.body}>
        <input
          type="search"
          aria-label="Search teams"
          placeholder="Find a team or a person"
          dir="auto"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <PagedList pages={pages} empty={<Empty icon={SearchX} title="No team found" />}>
          {(teams) => (
            <ul className="plain-list" aria-label="Teams">
              {teams.map(({ id, name, names, member_count }) => (
                <li key={id} className={css.row}>
                  <span className={css.lines}>
                    <bdi className="truncate">{name}</bdi>
                    <span className="muted small">{namesOf(names, member_count)}</span>
                  </span>
                  {size !== null && <Badge>{`${member_count} of ${size}`}</Badge>}
                  {size !== null && member_count >= size ? (
                    <Badge tone="warn">Full</Badge>
                  ) : (
                    <Button small aria-label={`Join ${name}`} onClick={() => join(id)}>
                      Join
                    </Button>
                  )}
                </li>
              ))}
            </ul>
          )}
        </PagedList>
      </div>
    </>
  );
}
