import { serverNow } from "./serverTime";

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: "short" });
const day = new Intl.DateTimeFormat(undefined, { dateStyle: "full" });
const relative = new Intl.RelativeTimeFormat("en");

export function formatClock(time: string): string {
  return clock.format(new Date(time));
}

export function formatDay(time: string): string {
  return day.format(new Date(time));
}

export function formatDate(time: string): string {
  return new Date(time).toLocaleDateString(undefined, { dateStyle: "medium" });
}

export function isSameDay(one: string, other: string): boolean {
  return new Date(one).toDateString() === new Date(other).toDateString();
}

/** In the viewer's zone unless another is given. The zone is always named. */
export function formatSpan(start: string, end: string, timeZone?: string): string {
  const [from, to] = [new Date(start), new Date(end)];
  const year = new Intl.DateTimeFormat("en", { year: "numeric", timeZone });
  const thisYear = [from, to].every((time) => year.format(time) === year.format(serverNow()));
  const format = new Intl.DateTimeFormat(undefined, {
    weekday: "short",
    day: "numeric",
    month: "short",
    year: thisYear ? undefined : "numeric",
    hour: "numeric",
    minute: "2-digit",
    timeZoneName: "short",
    timeZone,
  });
  // formatRange compares only clock times, and names one offset for both ends.
  return offsetAt(start, timeZone) === offsetAt(end, timeZone)
    ? format.formatRange(from, to)
    : `${format.format(from)} – ${format.format(to)}`;
}

/** Such as "GMT-05:00". */
export function offsetAt(time: string, timeZone?: string): string | undefined {
  return new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" })
    .formatToParts(new Date(time))
    .find(({ type }) => type === "timeZoneName")?.value;
}

/** Such as "in 20 minutes". */
export function formatWait(waitMs: number): string {
  const minutes = Math.ceil(waitMs / 60_000);
  if (minutes < 90) return relative.format(minutes, "minute");
  const hours = Math.round(minutes / 60);
  return hours < 36
    ? relative.format(hours, "hour")
    : relative.format(Math.round(hours / 24), "day");
}
