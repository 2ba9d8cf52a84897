import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useRoom } from "../../room/hooks";
import { spreadMs, useReload } from "../../room/spread";
import { Button } from "../../ui/Button";
import { worded } from "../../ui/refusals";
import { LoadingOrFailed, Notice } from "../../ui/states";
import type { Source } from "./sources";

/** A busy exercise changes many times a second. One request goes at a time, this long after the last. */
const PAUSE_MS = 700;

interface ExerciseQueryProps<Value> {
  /** Key the component by the exercise and the person, or the last one's value lingers. */
  source: Source<Value>;
  /** It loads again when this changes. */
  change: unknown;
  children(value: Value): ReactNode;
}

/** A route's answer, kept current, with its loading and failed states. */
export function ExerciseQuery<Value>({ source, change, children }: ExerciseQueryProps<Value>) {
  const room = useRoom();
  const { workshopId } = room;
  const answer = useQuery({
    queryKey: [workshopId, "exercises", ...source.key],
    queryFn: () => source.load(workshopId),
    placeholderData: keepPreviousData,
  });
  const { data, error, isFetching, refetch } = answer;
  const settledAt = Math.max(answer.dataUpdatedAt, answer.errorUpdatedAt);

  const [loadedFor, setLoadedFor] = useState(change);
  useReload({
    outdated: change !== loadedFor,
    busy: isFetching,
    error,
    waitMs: () =>
      source.shared ? spreadMs(room) : Math.min(settledAt + PAUSE_MS - Date.now(), PAUSE_MS),
    reload() {
      setLoadedFor(change);
      void refetch();
    },
  });

  if (data === undefined) return <LoadingOrFailed query={answer} />;
  const retry = (
    <Button small onClick={() => refetch()}>
      Try again
    </Button>
  );
  return (
    <>
      {error && (
        <Notice tone="bad" action={retry}>
          This may be out of date. {worded(error).message}
        </Notice>
      )}
      {children(data)}
    </>
  );
}
