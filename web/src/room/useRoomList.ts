import { type Frame, type Paged, Timer } from "@atelier/client";
import { useEffect, useState } from "react";
import { useDebouncedSearch } from "../ui/useDebouncedSearch";
import { usePagedQuery } from "../ui/usePagedQuery";
import { useFrames, useRoom } from "./hooks";

const PAGE = 50;
const RELOAD_GAP_MS = 500;

/**
 * A searchable list of this workshop's. It loads again after the frames that outdate it,
 * unless the reader has gone past its first page and would lose their place.
 */
export function useRoomList<Item>(
  key: readonly unknown[],
  load: (request: {
    id: string;
    q?: string;
    cursor?: string;
    limit: number;
  }) => Promise<Paged<Item>>,
  search: string,
  outdates: (frame: Frame) => boolean,
) {
  const { workshopId } = useRoom();
  const q = useDebouncedSearch(search);
  const pages = usePagedQuery([workshopId, ...key, q], (cursor?: string) =>
    load({ id: workshopId, q: q || undefined, cursor, limit: PAGE }),
  );

  const [timer] = useState(() => new Timer());
  useEffect(() => () => timer.clear(), [timer]);
  useFrames((frame) => {
    if (!outdates(frame) || timer.pending || (pages.items?.length ?? 0) > PAGE) return;
    timer.set(RELOAD_GAP_MS, () => pages.reload());
  });
  return pages;
}
