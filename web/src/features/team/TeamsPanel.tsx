import { type Http, isClosed, threadOf } from "@atelier/client";
import {
  Boxes,
  DoorOpen,
  Megaphone,
  Plus,
  SearchX,
  Settings2,
  Shuffle,
  Trash2,
  UserPlus,
  Users,
} from "lucide-react";
import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Slot } from "../../room/Slot";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { Menu, MenuItem } from "../../ui/Menu";
import { PagedList } from "../../ui/PagedList";
import { PanelHeading } from "../../ui/PanelHeading";
import { Empty } from "../../ui/states";
import { formatClock } from "../../ui/time";
import { toastFailure } from "../../ui/useAction";
import { BroadcastForm, MakeTeamsForm, PlacementForm, TeamForm } from "./forms";
import { useTeams } from "./lists";
import { MovableMembers } from "./MovableMembers";
import { TeamVisit } from "./TeamVisit";
import css from "./team.module.css";
import { changesTeams, namesOf } from "./teams";

export default function TeamsPanel() {
  const dialogs = useDialogs();
  const formed = useRoomState(({ team_setup }) => team_setup.formed);
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  const visited = useRoomState((room) => room.teams.find(({ id }) => id === room.visitedTeam));
  const [placing, setPlacing] = useState(false);

  if (visited) return <TeamVisit key={visited.id} team={visited} />;
  if (formed && placing) return <Unplaced onBack={() => setPlacing(false)} />;
  if (formed) return <Overview closed={closed} onPlace={() => setPlacing(true)} />;
  if (closed) return <Empty icon={Boxes} title="There are no teams" />;
  const make = (
    <Button variant="primary" onClick={() => dialogs.show("Make teams", <MakeTeamsForm />)}>
      Make teams
    </Button>
  );
  return (
    <Empty icon={Boxes} title="Work in teams" action={make}>
      Each team gets its own chat, a call link if you like, and a button to call a helper.
    </Empty>
  );
}

function Overview({ closed, onPlace }: { closed: boolean; onPlace(): void }) {
  const { outbox } = useRoom();
  const dialogs = useDialogs();
  const list = useRoomState((room) => room.teams);
  const breakout = useRoomState((room) => room.team_setup.breakout);
  const [search, setSearch] = useState("");
  const pages = useTeams(search, changesTeams);
  const send = () => outbox.request({ type: "teams_open" }).catch(toastFailure);
  return (
    <>
      <PanelHeading title={list.length === 1 ? "1 team" : `${list.length.toLocaleString()} teams`}>
        {!closed && <TeamsMenu />}
      </PanelHeading>
      <div className={css.body}>
        {!closed && (
          <div className="row">
            {!breakout && (
              <Button variant="primary" small icon={DoorOpen} onClick={send}>
                Send to teams
              </Button>
            )}
            <Button
              small
              icon={Megaphone}
              onClick={() => dialogs.show("Message all teams", <BroadcastForm />)}
            >
              Message all
            </Button>
            <Button small icon={UserPlus} onClick={onPlace}>
              Place people
            </Button>
          </div>
        )}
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
              {teams.map((team) => (
                <TeamRow key={team.id} listed={team} />
              ))}
            </ul>
          )}
        </PagedList>
      </div>
    </>
  );
}

function TeamRow({ listed: { id, names, member_count } }: { listed: Http.Team }) {
  const { store } = useRoom();
  const team = useRoomState(({ teams }) => teams.find((it) => it.id === id));
  const latest = useRoomState(({ chat }) => threadOf(chat, `team:${id}`).messages.at(-1));
  if (!team) return null;
  return (
    <li>
      <button
        type="button"
        className={css.row}
        onClick={() => store.update("visitedTeam", () => id)}
      >
        <span className={css.count}>
          <Users size={14} aria-hidden />
          {team.member_count}
          <span className="visually-hidden"> people in</span>
        </span>
        <span className={css.lines}>
          <bdi className="truncate">{team.name}</bdi>
          <span className="muted small truncate">{namesOf(names, member_count)}</span>
        </span>
        <Slot of="teamBadges" teamId={id} />
        {latest && <span className={css.when}>wrote {formatClock(latest.created_at)}</span>}
      </button>
    </li>
  );
}

function TeamsMenu() {
  const { outbox } = useRoom();
  const { show, confirm } = useDialogs();

  async function clear() {
    const body = "Their members lose their chats. This cannot be undone.";
    if (await confirm({ title: "Delete all teams?", body, action: "Delete all teams" })) {
      await outbox.request({ type: "teams_clear" });
    }
  }

  return (
    <Menu name="Actions for all teams" look={{ small: true }}>
      <MenuItem icon={Plus} onSelect={() => show("Add a team", <TeamForm />)}>
        Add a team
      </MenuItem>
      <MenuItem icon={Settings2} onSelect={() => show("Latecomers", <PlacementForm />)}>
        Latecomers
      </MenuItem>
      <MenuItem icon={Shuffle} onSelect={() => show("Make new teams", <MakeTeamsForm />)}>
        Make new teams
      </MenuItem>
      <MenuItem icon={Trash2} danger onSelect={() => clear().catch(toastFailure)}>
        Delete all teams
      </MenuItem>
    </Menu>
  );
}

function Unplaced({ onBack }: { onBack(): void }) {
  const { outbox } = useRoom();
  const [search, setSearch] = useState("");
  const fill = () => outbox.request({ type: "teams_fill" }).catch(toastFailure);
  return (
    <>
      <PanelHeading title="Without a team" back={{ label: "All teams", go: onBack }} />
      <div className={css.body}>
        <div className="row spread">
          <p className="muted small">Tick people to move them, or</p>
          <Button small icon={Shuffle} onClick={fill}>
            Place all at random
          </Button>
        </div>
        <input
          type="search"
          aria-label="Search people without a team"
          placeholder="Search by name"
          dir="auto"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <MovableMembers search={search} />
      </div>
    </>
  );
}
