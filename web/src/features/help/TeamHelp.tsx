import { isClosed, isStaff } from "@atelier/client";
import { Hand } from "lucide-react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Badge } from "../../ui/states";
import { toastFailure } from "../../ui/useAction";
import { HELP_TAB, waitingBefore } from "./help";

function useRequestOf(teamId: string) {
  return useRoomState(({ help_requests }) =>
    help_requests.find(({ team_id }) => team_id === teamId),
  );
}

/** Calls a helper for the team, and then leads to that request. */
export function TeamHelpButton({ teamId }: { teamId: string }) {
  const room = useRoom();
  const { store, tab } = room;
  const request = useRequestOf(teamId);
  const ahead = useRoomState(
    ({ help_queue }) => request && waitingBefore(help_queue, request.ticket),
  );
  const mayCall = useRoomState(
    ({ me, workshop }) => !isStaff(me.role) && !isClosed(workshop.status),
  );
  if (!request && !mayCall) return null;

  function press() {
    if (!request)
      return room
        .deliver({ type: "help_request", for_team: true }, "Your request for help")
        .catch(toastFailure);
    store.update("shownHelpRequest", () => request.id);
    return tab.set(HELP_TAB);
  }

  return (
    <Button small icon={Hand} variant={request ? "primary" : "plain"} onClick={press}>
      {!request && "Call a helper"}
      {request?.status === "waiting" && `Number ${(ahead ?? 0) + 1} in the queue`}
      {request?.status === "claimed" && "Open the help thread"}
    </Button>
  );
}

export function TeamHelpBadge({ teamId }: { teamId: string }) {
  const status = useRequestOf(teamId)?.status;
  if (!status) return null;
  return (
    <Badge tone={status === "waiting" ? "warn" : "good"} icon={Hand}>
      {status === "waiting" ? "Needs help" : "Being helped"}
    </Badge>
  );
}
