import { useEffect, useState } from "react";
import type { Paged } from "../client/api";
import type { Frame } from "../client/frames";
import { Timer } from "../client/timer";
import { api } from "../ui/server";
import { useDebouncedSearch } from "../ui/useDebouncedSearch";
import { usePagedQuery } from "../ui/usePagedQuery";
import { useFrames, useRoom } from "./hooks";

const PAGE = 50;
const RELOAD_GAP_MS = 500;

/**
 * A searchable list under the workshop's path. It loads again after the frames that outdate it,
 * unless the reader has gone past its first page and would lose their place.
 */
export function useRoomList<Item>(
  route: string,
  search: string,
  outdates: (frame: Frame) => boolean,
) {
  const { path } = useRoom();
  const q = useDebouncedSearch(search);
  const pages = usePagedQuery([path, route, q], (cursor?: string) =>
    api.get<Paged<Item>>(`${path}/${route}`, { q: q || undefined, cursor, limit: PAGE }),
  );

  const [timer] = useState(() => new Timer());
  useEffect(() => () => timer.clear(), [timer]);
  useFrames((frame) => {
    if (!outdates(frame) || timer.pending || (pages.items?.length ?? 0) > PAGE) return;
    timer.set(RELOAD_GAP_MS, () => pages.reload());
  });
  return pages;
}
