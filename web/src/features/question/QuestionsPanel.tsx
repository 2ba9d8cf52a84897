import { isClosed, isStaff } from "@atelier/client";
import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { useTurn } from "../../room/spread";
import { Button } from "../../ui/Button";
import { Checkbox } from "../../ui/Checkbox";
import { Segmented } from "../../ui/Segmented";
import { Notice } from "../../ui/states";
import { toastFailure } from "../../ui/useAction";
import { itemOf } from "../agenda/agenda";
import { AskBox } from "./boxes";
import { ItemChoice } from "./ItemChoice";
import type { View } from "./listing";
import { QuestionList } from "./QuestionList";
import css from "./question.module.css";
import { Thread } from "./Thread";
import { useOwnQuestions } from "./useOwnQuestions";

type Filter = "all" | "open" | "pending";

const SORTS = [
  ["votes", "Top"],
  ["newest", "Newest"],
] as const;

export default function QuestionsPanel() {
  const { outbox } = useRoom();
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  const epoch = useRoomState(({ questions }) => questions.epoch);
  const approval = useRoomState(({ questions }) => questions.approval);
  const pendingCount = useRoomState(({ questions }) => questions.pendingCount);
  const own = useOwnQuestions();
  const mayLoad = useTurn(epoch);
  const [sort, setSort] = useState<"votes" | "newest">("votes");
  const [chosenFilter, setFilter] = useState<Filter>("all");
  const [chosenItem, setItem] = useState("");
  const itemId = useRoomState(({ agenda }) => itemOf(agenda, chosenItem)?.id);
  const [askedCount, setAskedCount] = useState(0);
  const [thread, setThread] = useState<{ id: string; opener: HTMLElement }>();

  const hasQueue = pendingCount > 0 || approval;
  const filter = chosenFilter === "pending" && !hasQueue ? "all" : chosenFilter;
  const filters: [Filter, string][] = [
    ["all", "All"],
    ["open", "Unanswered"],
  ];
  if (hasQueue) filters.push(["pending", `Waiting (${pendingCount.toLocaleString()})`]);
  const view: View = {
    sort: filter === "pending" ? "oldest" : sort,
    status: filter === "all" ? undefined : filter,
    agenda_item_id: itemId,
  };

  /** Brings the asker to where their question will appear. */
  function asked(waits: boolean) {
    setFilter(waits ? "pending" : "all");
    setSort("newest");
    setItem("");
    setAskedCount(askedCount + 1);
  }

  function closeThread() {
    setThread(undefined);
    // The list is inert until it has rendered again.
    requestAnimationFrame(() => thread?.opener.focus());
  }

  const setApproval = (wanted: boolean) =>
    outbox.request({ type: "question_approval_set", approval: wanted }).catch(toastFailure);

  return (
    <div className={css.panel}>
      <div className={css.page} inert={thread !== undefined}>
        <div className={`row spread ${css.bar}`}>
          <h2 className="visually-hidden">Questions</h2>
          <Segmented legend="Show" options={filters} value={filter} onChange={setFilter} />
          {filter !== "pending" && (
            <Segmented legend="Sort" options={SORTS} value={sort} onChange={setSort} />
          )}
          <ItemChoice value={itemId ?? ""} onChange={setItem} />
          {staff && !closed && (
            <Checkbox checked={approval} onChange={setApproval}>
              Approve questions first
            </Checkbox>
          )}
        </div>
        {own.failed && (
          <Notice
            tone="bad"
            action={
              <Button small onClick={own.reload}>
                Try again
              </Button>
            }
          >
            Your own upvotes and questions could not be marked.
          </Notice>
        )}
        <QuestionList
          key={[epoch, askedCount, view.sort, view.status, itemId].join()}
          view={view}
          own={own}
          mayLoad={mayLoad}
          onOpen={setThread}
        />
        <AskBox onAsked={asked} />
      </div>
      {thread && <Thread key={thread.id} id={thread.id} own={own} onClose={closeThread} />}
    </div>
  );
}
