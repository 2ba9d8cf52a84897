import type { Agenda, Question } from "@atelier/client";
import { currentItem } from "../agenda/agenda";

const MINUTE_MS = 60_000;

/** The unanswered one with the most upvotes. Of equals, the one that has waited longest. */
export function topQuestion(known: readonly Question[]): Question | undefined {
  return known
    .filter(({ status }) => status === "open")
    .reduce<Question | undefined>(
      (top, next) => (!top || (next.votes - top.votes || top.seq - next.seq) > 0 ? next : top),
      undefined,
    );
}

/** Against the current agenda item's length if it has one, and otherwise the workshop's end. */
export function timeLeft(agenda: Agenda, endTime: string, now: number) {
  const item = currentItem(agenda);
  const [of, until, most] =
    item?.minutes && agenda.current
      ? [item.title, Date.parse(agenda.current.since) + item.minutes * MINUTE_MS, item.minutes]
      : ["Workshop", Date.parse(endTime), Infinity];
  // The clock may have been read just before the item began.
  const minutes = Math.min(most, Math.ceil((until - now) / MINUTE_MS));
  const over = minutes <= 0;
  const length = formatMinutes(over ? Math.max(1, -minutes) : minutes);
  return { of, over, words: `${length} ${over ? "over" : "left"}` };
}

function formatMinutes(minutes: number): string {
  if (minutes < 60) return `${minutes} min`;
  const hours = Math.floor(minutes / 60);
  return hours < 48 ? `${hours} h ${minutes % 60} min` : `${Math.floor(hours / 24)} days`;
}
