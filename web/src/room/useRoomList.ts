import type { Frame, Paged } from "@atelier/client";
import { useState } from "react";
import { useDebouncedSearch } from "../ui/useDebouncedSearch";
import { usePagedQuery } from "../ui/usePagedQuery";
import { useFrames, useRoom } from "./hooks";
import { spreadMs, useReload } from "./spread";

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
  const room = useRoom();
  const { workshopId } = room;
  const q = useDebouncedSearch(search);
  const pages = usePagedQuery([workshopId, ...key, q], (cursor?: string) =>
    load({ id: workshopId, q: q || undefined, cursor, limit: PAGE }),
  );

  const [outdated, setOutdated] = useState(false);
  useFrames((frame) => outdates(frame) && setOutdated(true));
  useReload({
    outdated: outdated && (pages.items?.length ?? 0) <= PAGE,
    busy: pages.busy,
    error: pages.refusal,
    waitMs: () => RELOAD_GAP_MS + spreadMs(room),
    reload() {
      setOutdated(false);
      pages.reload();
    },
  });
  return pages;
}
