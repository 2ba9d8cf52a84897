import { CircleAlert, Clock, Hand, type LucideIcon, MessageCircleQuestionMark } from "lucide-react";
import type { ReactNode } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { useServerNow } from "../../room/useServerNow";
import { Excerpt } from "../../ui/typed/TypedText";
import { useMediaQuery } from "../../ui/useMediaQuery";
import { stuckCount } from "../exercise/exercises";
import { HELP_TAB, waitingCount } from "../help/help";
import { useQuestionList } from "../question/useQuestionList";
import { timeLeft, topQuestion } from "./attention";
import css from "./attention.module.css";

/** What needs the staff now. Where the header has no room for it, the tabs' counts must do. */
export default function Attention() {
  const roomy = useMediaQuery("(width >= 64rem)");
  const stuck = useRoomState(({ exercises }) => stuckCount(exercises));
  const waiting = useRoomState(({ help_requests }) => waitingCount(help_requests));
  const epoch = useRoomState(({ questions }) => questions.epoch);
  const live = useRoomState(({ workshop }) => workshop.status === "live");
  if (!roomy) return null;
  return (
    <nav className={css.attention} aria-label="Needs you">
      {stuck > 0 && (
        <Chip tab="exercises" icon={CircleAlert} tone="bad">
          {stuck} stuck
        </Chip>
      )}
      {waiting > 0 && (
        <Chip tab={HELP_TAB} icon={Hand} tone="warn">
          {waiting} waiting for help
        </Chip>
      )}
      <TopQuestion key={epoch} />
      {live && <TimeLeft />}
    </nav>
  );
}

function TopQuestion() {
  const top = topQuestion(useQuestionList({ sort: "votes", status: "open" }).known);
  return (
    top && (
      <Chip tab="questions" icon={MessageCircleQuestionMark} tone="long">
        <span className="visually-hidden">Top question: </span>
        <Excerpt text={top.content} />
      </Chip>
    )
  );
}

function TimeLeft() {
  const agenda = useRoomState((room) => room.agenda);
  const endTime = useRoomState(({ workshop }) => workshop.end_time);
  const now = useServerNow(5_000);
  if (now === undefined) return null;
  const { of, words, over } = timeLeft(agenda, endTime, now);
  return (
    <Chip tab="agenda" icon={Clock} tone={over ? "warn" : undefined} title={`${of}: ${words}`}>
      {words}
    </Chip>
  );
}

interface ChipProps {
  /** The tab that a press opens. */
  tab: string;
  icon: LucideIcon;
  tone?: "bad" | "warn" | "long";
  title?: string;
  children: ReactNode;
}

function Chip({ tab, icon: Icon, tone, title, children }: ChipProps) {
  const room = useRoom();
  return (
    <button
      type="button"
      className={css.chip}
      data-tone={tone}
      title={title}
      onClick={() => room.tab.set(tab)}
    >
      <Icon size={16} aria-hidden />
      {children}
    </button>
  );
}
