import type { Paged } from "@atelier/client";
import {
  type InfiniteData,
  infiniteQueryOptions,
  keepPreviousData,
  type QueryClient,
  type QueryKey,
} from "@tanstack/react-query";

export type LoadPage<Item> = (cursor?: string) => Promise<Paged<Item>>;
type Pages<Item> = InfiniteData<Paged<Item>, string | undefined>;

/** The query of a list that the API gives a page at a time. */
export function pagedQuery<Item>(key: QueryKey, loadPage: LoadPage<Item>) {
  return {
    ...infiniteQueryOptions({
      queryKey: ["paged", ...key],
      queryFn: ({ pageParam }) => loadPage(pageParam),
      initialPageParam: undefined as string | undefined,
      getNextPageParam: (page) => page.next_cursor,
      // The last search's rows stay until the next one's are in.
      placeholderData: keepPreviousData,
      structuralSharing: (shown, loaded) => keepEdits(shown as Pages<Item>, loaded as Pages<Item>),
    }),
    // Loading again costs one request, however many pages were shown.
    pages: 1,
  };
}

/** A further page is added to the pages as they were when it was asked for, without later edits. */
function keepEdits<Item>(shown: Pages<Item> | undefined, loaded: Pages<Item>): Pages<Item> {
  if (!shown || loaded.pages.length <= shown.pages.length) return loaded;
  return { ...loaded, pages: [...shown.pages, ...loaded.pages.slice(shown.pages.length)] };
}

export function itemsOf<Item>({ pages }: { pages: Paged<Item>[] }): Item[] {
  return pages.flatMap((page) => page.items);
}

/** Goes back to a fresh first page. A request under way may be older than the reason, and is dropped. */
export async function reloadPages(client: QueryClient, queryKey: QueryKey): Promise<void> {
  await client.cancelQueries({ queryKey, exact: true });
  await client.refetchQueries({ queryKey, exact: true, type: "active" });
}

/** Changes the loaded items without a request. The pages keep their number and their cursors. */
export function editPages<Item>(
  client: QueryClient,
  queryKey: QueryKey,
  change: (items: Item[]) => Item[],
): void {
  client.setQueryData<Pages<Item>>(queryKey, (data) => {
    if (!data) return undefined;
    const items = change(itemsOf(data));
    return { ...data, pages: data.pages.map((page, at) => ({ ...page, items: at ? [] : items })) };
  });
}
