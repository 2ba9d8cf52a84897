import { ArrowDown } from "lucide-react";
import { type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { Virtualizer, type VirtualizerHandle } from "virtua";
import { Button } from "./Button";
import css from "./Feed.module.css";
import { useStickToEnd } from "./useStickToEnd";

const HEADER_PX = 48;
/** No row is lower, so measuring one only ever grows the list and never looks like scrolling up. */
const LEAST_ROW_PX = 24;

interface FeedProps<Item> {
  label: string;
  /** Oldest first. */
  items: readonly Item[];
  /** Sits above the oldest item: the place for a button that loads earlier ones. */
  header?: ReactNode;
  /** A change of this value brings the reader to the end, as after their own post. */
  jumpSignal?: unknown;
  /** Must give its element the item's id as key. */
  children(item: Item, index: number): ReactElement;
}

/** A virtualised list that follows its newest item, except while someone reads further up. */
export function Feed<Item extends { id: string }>(props: FeedProps<Item>) {
  const { items, jumpSignal } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const list = useRef<VirtualizerHandle>(null);
  const { following, follow, keepUp, handlers } = useStickToEnd(scroller);

  const [lastSeenId, setLastSeenId] = useState<string>();
  const newestId = items.at(-1)?.id;
  if (following && lastSeenId !== newestId) setLastSeenId(newestId);
  const unseen = items.length - 1 - items.findLastIndex((item) => item.id === lastSeenId);

  // When the start of the list changes, indexes move under the reader, who is put back by id.
  const rendered = useRef(items);
  const place = useRef<{ id?: string; offset: number }>({ offset: 0 });
  const startChanged = rendered.current[0]?.id !== items[0]?.id;
  const onlyStartChanged = startChanged && rendered.current.at(-1)?.id === newestId;
  useLayoutEffect(() => {
    rendered.current = items;
    keepUp();
    if (!startChanged || onlyStartChanged || following) return;
    const index = items.findIndex((item) => item.id === place.current.id);
    if (index >= 0) list.current?.scrollToIndex(index, { offset: place.current.offset });
  });

  function rememberPlace(scrollOffset: number) {
    if (!list.current) return;
    const index = list.current.findItemIndex(scrollOffset);
    const offset = scrollOffset - HEADER_PX - list.current.getItemOffset(index);
    place.current = { id: items[index]?.id, offset };
  }

  // biome-ignore lint/correctness/useExhaustiveDependencies: the signal is only a trigger
  useLayoutEffect(follow, [jumpSignal]);

  return (
    <div className={css.feed}>
      <div
        ref={scroller}
        className={css.scroller}
        role="log"
        aria-label={props.label}
        aria-live="off"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        tabIndex={0}
        {...handlers}
      >
        <div className={css.header} style={{ height: HEADER_PX }}>
          {props.header}
        </div>
        <Virtualizer
          ref={list}
          data={items}
          itemSize={LEAST_ROW_PX}
          startMargin={HEADER_PX}
          shift={onlyStartChanged}
          onScroll={rememberPlace}
          onResize={keepUp}
        >
          {props.children}
        </Virtualizer>
      </div>
      {!following && (
        <div className={css.jump}>
          <Button
            variant="primary"
            small
            icon={ArrowDown}
            onClick={() => {
              follow();
              scroller.current?.focus();
            }}
          >
            {unseen > 0 ? `${unseen.toLocaleString()} new` : "Latest"}
          </Button>
        </div>
      )}
    </div>
  );
}
