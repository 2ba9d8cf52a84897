import type { Refusal } from "@atelier/client";
import { type QueryKey, useInfiniteQuery, useQueryClient } from "@tanstack/react-query";
import { useMemo } from "react";
import { editPages, itemsOf, type LoadPage, pagedQuery, reloadPages } from "./pagedQuery";
import { worded } from "./refusals";

export interface PagedItems<Item> {
  /** Undefined until the first page is in, and after it has failed. */
  items?: Item[];
  hasMore: boolean;
  busy: boolean;
  refusal?: Refusal;
  reload(): void;
  loadMore(): void;
  edit(change: (items: Item[]) => Item[]): void;
}

/** A paged list, which starts over when `key` changes. The key names all that `loadPage` depends on. */
export function usePagedQuery<Item>(
  key: QueryKey,
  loadPage: LoadPage<Item>,
  enabled = true,
): PagedItems<Item> {
  const client = useQueryClient();
  const options = pagedQuery(key, loadPage);
  const query = useInfiniteQuery({ ...options, enabled });
  const data = query.isRefetchError ? undefined : query.data;
  const items = useMemo(() => data && itemsOf(data), [data]);

  return {
    items,
    hasMore: !!data?.pages.at(-1)?.next_cursor,
    busy: query.isFetching,
    refusal: query.error && !query.isFetching ? worded(query.error) : undefined,
    reload: () => void reloadPages(client, options.queryKey),
    loadMore: () => void query.fetchNextPage(),
    edit: (change) => items && editPages(client, options.queryKey, change),
  };
}
