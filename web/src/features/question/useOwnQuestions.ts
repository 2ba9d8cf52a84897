import { useCallback, useMemo, useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { api } from "../../ui/server";
import { toastFailure } from "../../ui/useAction";
import { useLoad } from "../../ui/useLoad";
import type { Question } from "./questions";

export type OwnQuestions = ReturnType<typeof useOwnQuestions>;

/** What only this person knows: which anonymous questions are theirs, and what they upvoted. */
export function useOwnQuestions() {
  const { path, outbox } = useRoom();
  const myId = useRoomState(({ me }) => me.user_id);
  const epoch = useRoomState(({ questions }) => questions.epoch);
  const askedNow = useRoomState(({ questions }) => questions.askedNow);
  const [clicked, setClicked] = useState<Readonly<Record<string, boolean>>>({});

  const { value, refusal, reload } = useLoad(
    // biome-ignore lint/correctness/useExhaustiveDependencies: a snapshot stands for missed events
    useCallback(
      () => api.get<{ asked: string[]; upvoted: string[] }>(`${path}/questions/mine`),
      [path, epoch],
    ),
  );
  const asked = useMemo(() => new Set([...(value?.asked ?? []), ...askedNow]), [value, askedNow]);
  const upvoted = useMemo(() => new Set(value?.upvoted), [value]);

  const setUpvote = useCallback(
    (id: string, up: boolean) => {
      setClicked((all) => ({ ...all, [id]: up }));
      outbox.request({ type: "question_upvote", question_id: id, up }).catch((error) => {
        setClicked((all) => ({ ...all, [id]: !up }));
        toastFailure(error);
      });
    },
    [outbox],
  );

  return {
    refusal,
    reload,
    /** The props of the question's row that are personal. */
    of: ({ id, sender_id }: Question) => ({
      mine: sender_id === myId || asked.has(id),
      upvoted: clicked[id] ?? upvoted.has(id),
      onUpvote: setUpvote,
    }),
  };
}
