import type { Question } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { useCallback, useMemo } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { useTurn } from "../../room/spread";
import { api } from "../../ui/server";
import { toastFailure } from "../../ui/useAction";

export type OwnQuestions = ReturnType<typeof useOwnQuestions>;

/** What only this person knows: which anonymous questions are theirs, and what they upvoted. */
export function useOwnQuestions() {
  const room = useRoom();
  const { workshopId } = room;
  const myId = useRoomState(({ me }) => me.user_id);
  const epoch = useRoomState(({ questions }) => questions.epoch);
  const askedNow = useRoomState(({ questions }) => questions.askedNow);
  const clicked = useRoomState(({ upvoteClicks }) => upvoteClicks);
  const marks = useRoomState(({ own_questions }) => own_questions);

  // The snapshot has them, unless they are very many or the server is an older one.
  const {
    data: loaded,
    isError,
    refetch,
  } = useQuery({
    queryKey: [workshopId, "questions/mine", epoch],
    queryFn: () => api.get("workshops/{id}/questions/mine", { id: workshopId }),
    enabled: useTurn(epoch) && !marks?.complete,
  });
  const data = marks?.complete ? marks : loaded;
  const asked = useMemo(() => new Set([...(data?.asked ?? []), ...askedNow]), [data, askedNow]);
  const upvoted = useMemo(() => new Set(data?.upvoted), [data]);

  const setUpvote = useCallback(
    (id: string, up: boolean) => {
      const show = (shown: boolean) =>
        room.store.update("upvoteClicks", (all) => ({ ...all, [id]: shown }));
      show(up);
      room
        .deliver({ type: "question_upvote", question_id: id, up }, "Your upvote")
        .catch((error) => {
          show(!up);
          toastFailure(error);
        });
    },
    [room],
  );

  return {
    failed: isError,
    reload: () => void refetch(),
    /** The props of the question's row that are personal. */
    of: ({ id, sender_id }: Question) => ({
      mine: sender_id === myId || asked.has(id),
      upvoted: clicked[id] ?? upvoted.has(id),
      onUpvote: setUpvote,
    }),
  };
}
