import { MAX_FOLLOWED_TEAM, type Team } from "@atelier/client";
import { useRoomState } from "../../room/hooks";
import { useTurn } from "../../room/spread";
import { useMembers } from "./lists";
import { namesOf } from "./teams";

const LISTED = 6;
const NO_NAMES = "Members";

/** The first names in one's own team. They are the snapshot's, until the team changes. */
export function Teammates({ team }: { team: Team }) {
  // An older server, in the middle of an update, sends none.
  const teammates = useRoomState((room) => room.teammates) ?? [];
  const mayLoad = useTurn(teammates.length === 0);
  if (teammates.length > 0) return summaryOf(teammates, team);
  return mayLoad ? <Loaded team={team} /> : NO_NAMES;
}

function Loaded({ team }: { team: Team }) {
  const { items = [] } = useMembers(
    team.id,
    "",
    ({ type, payload }) => type === "team_updated" && payload.member_count <= MAX_FOLLOWED_TEAM,
  );
  return items.length > 0 ? summaryOf(items, team) : NO_NAMES;
}

function summaryOf(members: readonly { name: string }[], team: Team): string {
  const names = members.slice(0, LISTED).map(({ name }) => name);
  return namesOf(names, team.member_count);
}
