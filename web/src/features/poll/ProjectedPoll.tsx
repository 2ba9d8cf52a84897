import { useRoomState } from "../../room/hooks";
import { Markdown } from "../../ui/markdown/Markdown";
import { AnswerWall } from "./AnswerWall";
import { Bars } from "./Bars";
import { summary } from "./figures";
import { PollHeading } from "./PollHeading";
import css from "./poll.module.css";
import { forTheRoom, onStage } from "./polls";

/** A projector cannot be scrolled, so it shows only so many. */
const MOST_ANSWERS = 8;

export default function ProjectedPoll() {
  const [first] = onStage(useRoomState(({ polls }) => polls.known));
  if (!first) return null;
  const poll = forTheRoom(first);
  return (
    <section className={`card ${css.poll}`} data-place="projector" aria-label="Poll">
      <PollHeading poll={poll} />
      <div className={css.question}>
        <Markdown text={poll.question} />
      </div>
      {poll.kind === "text" ? (
        <AnswerWall answers={poll.answers?.slice(0, MOST_ANSWERS) ?? []} />
      ) : (
        <Bars poll={poll} />
      )}
      <p className={css.note}>{summary(poll)}</p>
    </section>
  );
}
