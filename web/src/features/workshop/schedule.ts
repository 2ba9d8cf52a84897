import { Refusal } from "@atelier/client";
import { Temporal } from "temporal-polyfill";

/** What the form holds: clock times, such as "2030-01-01T09:00", in the workshop's zone. */
export interface Schedule {
  start_time: string;
  end_time: string;
  time_zone: string;
}

const HALF_HOUR_MS = 30 * 60_000;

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
  return zoned.toPlainDateTime().toString({ smallestUnit: "minute" });
}

/** The end that keeps the workshop's length when its start moves. */
export function endAfterMove(from: Schedule, newStart: string): string {
  const asUtc = (clock: string) => Date.parse(`${clock}Z`);
  const end = new Date(asUtc(from.end_time) + asUtc(newStart) - asUtc(from.start_time));
  return Number.isNaN(end.getTime()) ? from.end_time : end.toISOString().slice(0, 16);
}

interface Reading {
  /** Absent for an incomplete time, and for one that the clocks skip. */
  instant?: string;
  remark?: string;
}

/** A clock time can occur never or twice on the days when a zone's clocks change. */
export function readClock(clock: string, zone: string): Reading {
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(clock)) return {};
  const plain = Temporal.PlainDateTime.from(clock);
  const first = plain.toZonedDateTime(zone, { disambiguation: "earlier" });
  const second = plain.toZonedDateTime(zone, { disambiguation: "later" });
  const time = clock.slice(11, 16);
  if (!first.toPlainDateTime().equals(plain)) {
    return { remark: `There is no ${time} on that day, because the clocks go forward.` };
  }
  const instant = first.toInstant().toString();
  if (first.equals(second)) return { instant };
  return { instant, remark: `The clocks go back that day. This is the first ${time}.` };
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
