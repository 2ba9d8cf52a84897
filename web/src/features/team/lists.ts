import type { Frame } from "@atelier/client";
import { useRoomList } from "../../room/useRoomList";
import { api } from "../../ui/server";

type Outdates = (frame: Frame) => boolean;

export function useTeams(search: string, outdates: Outdates) {
  return useRoomList(
    ["teams"],
    (request) => api.get("workshops/{id}/teams", request),
    search,
    outdates,
  );
}

/** A team's members, or without a team those who have none. */
export function useMembers(team_id: string | undefined, search: string, outdates: Outdates) {
  return useRoomList(
    ["members", team_id],
    (request) =>
      team_id
        ? api.get("workshops/{id}/teams/{team_id}/members", { ...request, team_id })
        : api.get("workshops/{id}/unplaced", request),
    search,
    outdates,
  );
}
