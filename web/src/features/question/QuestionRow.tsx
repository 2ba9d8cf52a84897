import { isClosed, isStaff, type Message, type Question } from "@atelier/client";
import { ArrowBigUp, Check, MessageSquare, Mic, MicOff, RotateCcw, X } from "lucide-react";
import { memo } from "react";
import { useRoomState } from "../../room/hooks";
import { Slot } from "../../room/Slot";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { RoleBadge } from "../../ui/RoleBadge";
import { Badge } from "../../ui/states";
import { formatClock } from "../../ui/time";
import { CopyOriginal } from "../../ui/typed/CopyOriginal";
import { TypedText } from "../../ui/typed/TypedText";
import { itemOf } from "../agenda/agenda";
import { isMuted } from "../moderation/moderation";
import css from "./question.module.css";

const QUIET = { variant: "quiet", small: true } as const;

export interface RowProps {
  question: Question;
  mine: boolean;
  upvoted: boolean;
  onUpvote(id: string, up: boolean): void;
  /** Opens its answers. Left out where they are open already. */
  onOpen?(thread: { id: string; opener: HTMLElement }): void;
}

export const QuestionRow = memo(function QuestionRow(props: RowProps) {
  const { question, mine, upvoted, onOpen } = props;
  const { id, status, votes, answer_count: answers } = question;
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  const now = useRoomState(({ questions }) => questions.highlightedId === id);
  const item = useRoomState(({ agenda }) => itemOf(agenda, question.agenda_item_id));
  if (status === "deleted") return <p className={css.gone}>This question was removed.</p>;
  const pending = status === "pending";

  return (
    <article className={css.question} data-now={now}>
      {!pending && (
        <button
          type="button"
          className={css.upvote}
          aria-pressed={upvoted}
          disabled={closed}
          onClick={() => props.onUpvote(id, !upvoted)}
        >
          <ArrowBigUp size={20} aria-hidden />
          <span className="visually-hidden">Upvote </span>
          {votes.toLocaleString()}
        </button>
      )}
      <div className={css.body}>
        <div className="byline">
          <Byline message={question} />
          {mine && <Badge>Yours</Badge>}
          {pending && <Badge tone="warn">Awaits approval</Badge>}
          {now && <Badge tone="warn">Being answered</Badge>}
          {status === "answered" && <Badge tone="good">Answered</Badge>}
        </div>
        <TypedText text={question.content} />
        {item && (
          <p className={`truncate ${css.item}`}>
            Asked at <bdi>{item.title}</bdi>
          </p>
        )}
        <div className={`row tight ${css.actions}`}>
          {!pending && onOpen && (answers > 0 || !closed) && (
            <Button
              {...QUIET}
              icon={MessageSquare}
              onClick={({ currentTarget }) => onOpen({ id, opener: currentTarget })}
            >
              {answers === 0 ? "Reply" : `${answers} ${answers === 1 ? "reply" : "replies"}`}
            </Button>
          )}
          {!closed && pending && <Review question={question} staff={staff} />}
          {!closed && !pending && staff && <AnsweringButtons question={question} now={now} />}
        </div>
      </div>
      <div className={css.slot}>
        <CopyOriginal text={question.content} />
        {!pending && <Slot of="message" message={question} />}
      </div>
    </article>
  );
});

export function Byline({ message }: { message: Message }) {
  return (
    <>
      <bdi className="truncate">{message.sender_name}</bdi>
      {message.sender_role && <RoleBadge of={message.sender_role} />}
      <time dateTime={message.created_at}>{formatClock(message.created_at)}</time>
    </>
  );
}

/** A question that awaits approval is no message yet, so it has no message's menu. */
function Review({ question, staff }: { question: Question; staff: boolean }) {
  const { id, sender_id } = question;
  const send = useSendCommand();
  const muted = useRoomState(({ sanctions }) => isMuted(sanctions, sender_id ?? id));
  const author = sender_id ? { user_id: sender_id } : { message_id: id };
  const { confirm } = useDialogs();
  const action = staff ? "Dismiss" : "Withdraw";

  async function dismiss() {
    const body = "Its text is erased, and the room never sees it.";
    if (await confirm({ title: `${action} this question?`, body, action })) {
      await send({ type: "question_dismiss", question_id: id });
    }
  }

  return (
    <>
      {staff && (
        <Button
          {...QUIET}
          icon={Check}
          onClick={() => send({ type: "question_approve", question_id: id })}
        >
          Approve
        </Button>
      )}
      <Button {...QUIET} icon={X} onClick={dismiss}>
        {action}
      </Button>
      {staff && (
        <Button
          {...QUIET}
          icon={muted ? Mic : MicOff}
          label="hidden"
          onClick={() => send({ type: muted ? "unmute" : "mute", ...author })}
        >
          {muted ? "Unmute the author" : "Mute the author"}
        </Button>
      )}
    </>
  );
}

function AnsweringButtons({ question, now }: { question: Question; now: boolean }) {
  const send = useSendCommand();
  const reopens = question.status === "answered" && !now;
  return (
    <>
      <Button
        {...QUIET}
        icon={now ? X : Mic}
        onClick={() =>
          send(
            now
              ? { type: "question_unhighlight" }
              : { type: "question_highlight", question_id: question.id },
          )
        }
      >
        {now ? "Take down" : "Answer live"}
      </Button>
      <Button
        {...QUIET}
        icon={reopens ? RotateCcw : Check}
        label="hidden"
        onClick={() =>
          send({ type: "question_mark", question_id: question.id, answered: !reopens })
        }
      >
        {reopens ? "Mark as unanswered" : "Mark as answered"}
      </Button>
    </>
  );
}
