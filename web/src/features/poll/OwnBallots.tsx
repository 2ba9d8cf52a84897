import { type Poll, withLoadedBallots } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { useRoom, useRoomState } from "../../room/hooks";
import { useTurn } from "../../room/spread";
import { Button } from "../../ui/Button";
import { api } from "../../ui/server";
import { Notice } from "../../ui/states";

/** Fetches this person's earlier ballots, if one of these polls could hold one that it lacks. */
export function OwnBallots({ polls }: { polls: readonly Poll[] }) {
  const epoch = useRoomState((room) => room.polls.epoch);
  const freshIds = useRoomState((room) => room.polls.freshIds);
  const needed = polls.some(({ id }) => !freshIds.includes(id));
  return useTurn(needed && epoch) && needed && <Fetch epoch={epoch} />;
}

function Fetch({ epoch }: { epoch: number }) {
  const { workshopId, store } = useRoom();
  const { isError, refetch } = useQuery({
    queryKey: [workshopId, "polls/mine", epoch],
    queryFn: async () => {
      const { ballots } = await api.get("workshops/{id}/polls/mine", { id: workshopId });
      store.update("polls", (polls) => withLoadedBallots(polls, ballots));
      return ballots;
    },
  });
  const retry = (
    <Button small onClick={() => refetch()}>
      Try again
    </Button>
  );
  return (
    isError && (
      <Notice tone="bad" action={retry}>
        Your earlier votes still count, but could not be shown.
      </Notice>
    )
  );
}
