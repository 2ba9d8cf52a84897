import { type ReactNode, useCallback } from "react";
import type { Query } from "../../client/api";
import { useRoom } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { api } from "../../ui/server";
import { Failed, Loading, Notice } from "../../ui/states";
import { useLive } from "./useLive";

interface ExerciseQueryProps<Value> {
  /** Under the workshop's exercises. Key the component by it, or the last one's value lingers. */
  route: string;
  query?: Query;
  /** It loads again when this changes. */
  change: unknown;
  children(value: Value): ReactNode;
}

/** A route's answer, kept current, with its loading and failed states. */
export function ExerciseQuery<Value>({
  route,
  query = {},
  change,
  children,
}: ExerciseQueryProps<Value>) {
  const { path } = useRoom();
  const asked = JSON.stringify(query);
  const { value, refusal, reload } = useLive(
    useCallback(
      () => api.get<Value>(`${path}/exercises/${route}`, JSON.parse(asked)),
      [path, route, asked],
    ),
    change,
  );
  if (value === undefined) {
    return refusal ? <Failed refusal={refusal} onRetry={reload} /> : <Loading />;
  }
  const retry = (
    <Button small onClick={reload}>
      Try again
    </Button>
  );
  return (
    <>
      {refusal && (
        <Notice tone="bad" action={retry}>
          This may be out of date. {refusal.message}
        </Notice>
      )}
      {children(value)}
    </>
  );
}
