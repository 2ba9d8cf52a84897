import { type RouteRequest, withLoadedQuestions } from "@atelier/client";
import { useEffect, useEffectEvent, useMemo, useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { api } from "../../ui/server";
import { usePagedQuery } from "../../ui/usePagedQuery";
import { listed, missingIds, type View } from "./listing";

const MISSING_EVERY_MS = 2_000;
const MISSING_AT_ONCE = 50;

/** One view's questions, live. Key its component by the view and the epoch. */
export function useQuestionList({ sort, status, agenda_item_id }: View) {
  const { workshopId, store } = useRoom();
  const { epoch, known, unseen, complete, pendingCount } = useRoomState((room) => room.questions);
  const [allKnown] = useState(status === "pending" ? pendingCount === 0 : complete);

  async function load(query: Omit<RouteRequest<"get", "workshops/{id}/questions">, "id">) {
    const page = await api.get("workshops/{id}/questions", { id: workshopId, ...query });
    store.update("questions", (state) => withLoadedQuestions(state, epoch, page.items));
    return page;
  }
  const pages = usePagedQuery(
    [workshopId, "questions", epoch, allKnown, sort, status, agenda_item_id],
    async (cursor?: string) =>
      allKnown ? { items: [], next_cursor: null } : load({ sort, status, agenda_item_id, cursor }),
  );
  const edge = pages.hasMore ? pages.items?.at(-1) : undefined;

  const fetchMissing = useEffectEvent(() => {
    const ids = missingIds(unseen, { sort, status }, edge).slice(0, MISSING_AT_ONCE);
    // A failure leaves them missing, for the next round.
    if (pages.items && ids.length > 0 && !document.hidden) {
      load({ ids: ids.join(",") }).catch(() => {});
    }
  });
  useEffect(() => {
    const timer = setInterval(() => fetchMissing(), MISSING_EVERY_MS);
    return () => clearInterval(timer);
  }, []);

  const live = useMemo(
    () => listed(known, { sort, status, agenda_item_id }, edge),
    [known, sort, status, agenda_item_id, edge],
  );
  return { live, known, pages, ready: allKnown || pages.items !== undefined };
}
