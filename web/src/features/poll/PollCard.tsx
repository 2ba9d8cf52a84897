import { isStaff, type Poll } from "@atelier/client";
import { lazy, memo, Suspense, useId } from "react";
import { forStaff } from "../../room/forStaff";
import { useRoomState } from "../../room/hooks";
import { Markdown } from "../../ui/markdown/Markdown";
import { Answers } from "./Answers";
import { Bars } from "./Bars";
import { ChoiceBallot, TextBallot } from "./ballots";
import { summary } from "./figures";
import { PollHeading } from "./PollHeading";
import css from "./poll.module.css";

const PollActions = forStaff(() => import("./PollActions"));
const PollMenu = forStaff(() => import("./PollMenu"));
const Voters = lazy(() => import("./Voters"));

interface PollCardProps {
  poll: Poll;
  place: "stage" | "panel";
  onEdit?(poll: Poll, as: "draft" | "copy"): void;
}

export const PollCard = memo(function PollCard({ poll, place, onEdit }: PollCardProps) {
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const questionId = useId();
  const text = poll.kind === "text";
  const draft = poll.status === "draft";

  return (
    <article
      className={place === "stage" ? `card ${css.poll}` : css.poll}
      data-place={place}
      aria-labelledby={questionId}
    >
      <PollHeading poll={poll}>
        <Suspense>{onEdit && <PollMenu poll={poll} onEdit={onEdit} />}</Suspense>
      </PollHeading>
      <div id={questionId} className={css.question}>
        <Markdown text={poll.question} />
      </div>
      {staff && !text && <Bars poll={draft ? { ...poll, tally: undefined } : poll} />}
      {!staff && (text ? <TextBallot poll={poll} /> : <ChoiceBallot poll={poll} />)}
      {text && <Answers poll={poll} />}
      <p className={css.note}>
        {[!draft && summary(poll), draft && text && "Free text", secrets(poll, staff)]
          .filter(Boolean)
          .join(" · ")}
      </p>
      <Suspense>
        <PollActions poll={poll} />
        {staff && place === "panel" && !poll.anonymous && !!poll.ballot_count && (
          <Voters poll={poll} />
        )}
      </Suspense>
    </article>
  );
});

function secrets({ results, tally }: Poll, staff: boolean): string | undefined {
  if (results === "live") return undefined;
  if (!staff) return "Results are hidden";
  return tally
    ? "Results are hidden from attendees"
    : "Results are hidden here, and shown to you under Polls";
}
