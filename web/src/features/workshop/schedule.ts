import { Refusal } from "@atelier/client";
import { Temporal } from "temporal-polyfill";

/**
 * What the form holds: clock times, such as "2030-01-01T09:00", in the workshop's zone. Where the
 * clocks go back and a time comes twice, the second has its offset too: "2030-10-27T02:30+01:00".
 */
export interface Schedule {
  start_time: string;
  end_time: string;
  time_zone: string;
}

const HALF_HOUR_MS = 30 * 60_000;
const DAY_MS = 86_400_000;

/** Two hours, from the next half hour. */
export function defaultSchedule(nowMs: number, zone: string): Schedule {
  const startMs = Math.ceil(nowMs / HALF_HOUR_MS) * HALF_HOUR_MS;
  const clock = (ms: number) => toClock(new Date(ms).toISOString(), zone);
  return {
    start_time: clock(startMs),
    end_time: clock(startMs + 4 * HALF_HOUR_MS),
    time_zone: zone,
  };
}

export function toClock(instant: string, zone: string): string {
  const zoned = Temporal.Instant.from(instant).toZonedDateTimeISO(zone);
  const plain = zoned.toPlainDateTime();
  const isFirst = plain.toZonedDateTime(zone, { disambiguation: "earlier" }).equals(zoned);
  return plain.toString({ smallestUnit: "minute" }) + (isFirst ? "" : zoned.offset);
}

/** What a clock on the wall shows. */
export function withoutOffset(clock: string): string {
  return clock.slice(0, "2030-01-01T09:00".length);
}

const asUtc = (clock: string) => Date.parse(`${withoutOffset(clock)}Z`);

/** As if the clocks never changed. */
export function shiftClock(clock: string, byMs: number): string {
  const shifted = new Date(asUtc(clock) + byMs);
  return Number.isNaN(shifted.getTime()) ? clock : withoutOffset(shifted.toISOString());
}

/**
 * The end that keeps the workshop's length when its start moves. One of several days keeps its
 * clock times instead, since a change of the clocks falls in one of its nights.
 */
export function endAfterMove(from: Schedule, newStart: string): string {
  const read = (clock: string) => Date.parse(readClock(clock, from.time_zone).instant ?? "");
  const lengthMs = read(from.end_time) - read(from.start_time);
  const endMs = read(newStart) + lengthMs;
  return lengthMs < DAY_MS && !Number.isNaN(endMs)
    ? toClock(new Date(endMs).toISOString(), from.time_zone)
    : shiftClock(from.end_time, asUtc(newStart) - asUtc(from.start_time));
}

export interface Reading {
  /** Absent for an incomplete time, and for one that the clocks skip. */
  instant?: string;
  remark?: string;
  /** For a time that comes twice, the form's value for its second coming. */
  second?: string;
}

/** A clock time can occur never or twice on the days when a zone's clocks change. */
export function readClock(clock: string, zone: string): Reading {
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(clock)) return {};
  const plain = Temporal.PlainDateTime.from(withoutOffset(clock));
  const earlier = plain.toZonedDateTime(zone, { disambiguation: "earlier" });
  const later = plain.toZonedDateTime(zone, { disambiguation: "later" });
  const time = clock.slice(11, 16);
  if (!earlier.toPlainDateTime().equals(plain)) {
    return { remark: `There is no ${time} on that day, because the clocks go forward.` };
  }
  if (earlier.equals(later)) return { instant: earlier.toInstant().toString() };
  const second = withoutOffset(clock) + later.offset;
  const [meant, which] = clock === second ? [later, "second"] : [earlier, "first"];
  return {
    instant: meant.toInstant().toString(),
    remark: `The clocks go back that day. This is the ${which} ${time}.`,
    second,
  };
}

/** The same schedule as instants. Throws a Refusal that names the field at fault. */
export function toInstants(schedule: Schedule): Schedule {
  const refuse = (field: string, message = "Enter a date and a time.") =>
    new Refusal("invalid_input", "Check the times.", { errors: [{ field, message }] });
  const start = readClock(schedule.start_time, schedule.time_zone);
  const end = readClock(schedule.end_time, schedule.time_zone);
  if (!start.instant) throw refuse("start_time", start.remark);
  if (!end.instant) throw refuse("end_time", end.remark);
  if (end.instant <= start.instant) throw refuse("end_time", "The end must come after the start.");
  return { start_time: start.instant, end_time: end.instant, time_zone: schedule.time_zone };
}
