import { useCallback } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { api } from "../../ui/server";
import { Notice } from "../../ui/states";
import { useLoad } from "../../ui/useLoad";
import { type Ballot, type Poll, withLoadedBallots } from "./polls";

/** Fetches this person's earlier ballots, if any of these polls could hold one. */
export function OwnBallots({ polls }: { polls: readonly Poll[] }) {
  const epoch = useRoomState((room) => room.polls.epoch);
  const freshIds = useRoomState((room) => room.polls.freshIds);
  return polls.some(({ id }) => !freshIds.includes(id)) && <Fetch key={epoch} />;
}

function Fetch() {
  const { path, store } = useRoom();
  const { refusal, reload } = useLoad(
    useCallback(async () => {
      const { ballots } = await api.get<{ ballots: Ballot[] }>(`${path}/polls/mine`);
      store.update("polls", (polls) => withLoadedBallots(polls, ballots));
    }, [path, store]),
  );
  const retry = (
    <Button small onClick={reload}>
      Try again
    </Button>
  );
  return (
    refusal && (
      <Notice tone="bad" action={retry}>
        Your earlier votes still count, but could not be shown.
      </Notice>
    )
  );
}
