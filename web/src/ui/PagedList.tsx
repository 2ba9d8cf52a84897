import type { ReactNode } from "react";
import { Button } from "./Button";
import { Failed, Loading, Notice } from "./states";
import type { PagedItems } from "./usePagedQuery";

interface PagedListProps<Item> {
  pages: PagedItems<Item>;
  empty: ReactNode;
  children(items: Item[]): ReactNode;
}

/** The loading, failed, empty and "more" states around a paged list. */
export function PagedList<Item>({ pages, empty, children }: PagedListProps<Item>) {
  const { items, hasMore, busy, refusal } = pages;
  if (!items) return refusal ? <Failed refusal={refusal} onRetry={pages.reload} /> : <Loading />;
  if (items.length === 0 && !hasMore) return empty;
  return (
    <>
      {children(items)}
      {refusal && <Notice tone="bad">{refusal.message}</Notice>}
      {hasMore && (
        <Button busy={busy} onClick={pages.loadMore}>
          Show more
        </Button>
      )}
    </>
  );
}
