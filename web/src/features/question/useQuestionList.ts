import { type RouteRequest, withLoadedQuestions } from "@atelier/client";
import { useMemo, useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { api } from "../../ui/server";
import { usePagedQuery } from "../../ui/usePagedQuery";
import { listed, missingIds, outranksTop, type View } from "./listing";

const MISSING_AT_ONCE = 50;

/**
 * One view's questions, live. Key its component by the view and the epoch. After its first page it
 * makes no request by itself: the server sends whatever comes to the top.
 */
export function useQuestionList({ sort, status, agenda_item_id }: View, mayLoad = true) {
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
    mayLoad || allKnown,
  );
  const edge = pages.hasMore ? pages.items?.at(-1) : undefined;

  const live = useMemo(
    () => listed(known, { sort, status, agenda_item_id }, edge),
    [known, sort, status, agenda_item_id, edge],
  );
  const ready = allKnown || pages.items !== undefined;
  const missing = ready ? missingIds(unseen, { sort, status }, edge) : [];
  return {
    live,
    known,
    pages,
    ready,
    /** Whether a question that is not loaded may belong anywhere in the list. */
    hasGaps: missing.length > 0,
    hasGapsAtTop: missing.some((id) => outranksTop(unseen.get(id), live)),
    async fillGaps() {
      if (missing.length > 0) await load({ ids: missing.slice(0, MISSING_AT_ONCE).join(",") });
    },
  };
}
