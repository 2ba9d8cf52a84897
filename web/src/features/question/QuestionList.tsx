import { ArrowUp, CheckCheck, MessageCircleQuestionMark } from "lucide-react";
import { useRef, useState } from "react";
import { Virtualizer } from "virtua";
import { Button } from "../../ui/Button";
import { Empty, Failed, Loading } from "../../ui/states";
import { toastFailure, useAction } from "../../ui/useAction";
import { keepOrder, type View } from "./listing";
import { QuestionRow, type RowProps } from "./QuestionRow";
import css from "./question.module.css";
import type { OwnQuestions } from "./useOwnQuestions";
import { useQuestionList } from "./useQuestionList";

const EMPTY = {
  all: (
    <Empty icon={MessageCircleQuestionMark} title="No questions yet">
      Questions are kept here, apart from the chat. Upvotes bring the most wanted to the top.
    </Empty>
  ),
  item: <Empty icon={MessageCircleQuestionMark} title="No questions at this item" />,
  open: <Empty icon={CheckCheck} title="No unanswered questions" />,
  pending: <Empty icon={CheckCheck} title="Nothing awaits approval" />,
};

type QuestionListProps = { view: View; own: OwnQuestions; mayLoad: boolean } & Pick<
  RowProps,
  "onOpen"
>;

/** Sorted live, except while someone scrolls, points or tabs in it: then no row changes place. */
export function QuestionList({ view, own, mayLoad, onOpen }: QuestionListProps) {
  const { live, known, pages, ready, ...gaps } = useQuestionList(view, mayLoad);
  const scroller = useRef<HTMLElement>(null);
  const [scrolled, setScrolled] = useState(false);
  const [pointed, setPointed] = useState(false);
  const [focused, setFocused] = useState(false);
  const hold = ready && (scrolled || pointed || focused);

  const [shown, setShown] = useState({ live, hold, rows: live });
  if (shown.live !== live || shown.hold !== hold) {
    setShown({ live, hold, rows: hold && shown.hold ? keepOrder(shown.rows, live, known) : live });
  }
  const { rows } = shown;
  const moved = rows.length !== live.length || rows.some((row, index) => row !== live[index]);
  const stale = moved || (scrolled ? gaps.hasGaps : gaps.hasGapsAtTop);

  const catchUp = useAction(async () => {
    await gaps.fillGaps().catch(toastFailure);
    // Without a hold to keep, the next render takes the live order.
    setShown({ live: [], hold: false, rows: live });
    scroller.current?.scrollTo(0, 0);
    scroller.current?.focus();
  });

  let content = EMPTY[view.status ?? (view.agenda_item_id ? "item" : "all")];
  if (!ready) {
    content = pages.refusal ? (
      <Failed refusal={pages.refusal} onRetry={pages.reload} />
    ) : (
      <Loading />
    );
  } else if (rows.length > 0 || pages.hasMore) {
    content = (
      <>
        <Virtualizer data={rows}>
          {(row) => <QuestionRow key={row.id} question={row} onOpen={onOpen} {...own.of(row)} />}
        </Virtualizer>
        {pages.hasMore && (
          <div className={css.more}>
            <Button small busy={pages.busy} onClick={pages.loadMore}>
              {pages.refusal ? "That did not load. Try again" : "Show more"}
            </Button>
          </div>
        )}
      </>
    );
  }

  return (
    <div
      className={css.list}
      onPointerMove={({ pointerType }) => setPointed(pointerType === "mouse")}
      onPointerLeave={() => setPointed(false)}
    >
      <section
        ref={scroller}
        className={css.scroller}
        aria-label="Questions"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        tabIndex={0}
        onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop > 0)}
        onFocus={({ target }) => setFocused(target.matches("button:focus-visible"))}
        onBlur={() => setFocused(false)}
      >
        {content}
      </section>
      {stale && (
        <div className={css.catchUp}>
          <Button
            variant="primary"
            small
            icon={ArrowUp}
            busy={catchUp.busy}
            onClick={() => catchUp.run()}
          >
            Update the list
          </Button>
        </div>
      )}
    </div>
  );
}
