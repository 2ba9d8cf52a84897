import type { Http } from "@atelier/client";
import {
  defaultSchedule,
  endAfterMove,
  type Schedule,
  shiftClock,
  toClock,
  toInstants,
} from "./schedule";
import { knownZone } from "./zones";

const WEEK_MS = 7 * 86_400_000;

export interface FormValues extends Schedule {
  title: string;
  description: string;
  stream_url: string;
  max_participants: string;
  access: Http.WorkshopAccess;
}

export function blankValues(nowMs: number, zone: string): FormValues {
  const schedule = defaultSchedule(nowMs, zone);
  return {
    title: "",
    description: "",
    stream_url: "",
    max_participants: "100",
    access: "open",
    ...schedule,
  };
}

export function valuesOf(workshop: Required<Http.WorkshopDetails>): FormValues {
  const zone = knownZone(workshop.time_zone) ?? "UTC";
  return {
    title: workshop.title,
    description: workshop.description ?? "",
    stream_url: workshop.stream_url ?? "",
    max_participants: String(workshop.max_participants),
    access: workshop.access,
    start_time: toClock(workshop.start_time, zone),
    end_time: toClock(workshop.end_time, zone),
    time_zone: zone,
  };
}

/** The same clock time and length, on the first same weekday that is still to come. */
export function nextRunOf(workshop: Required<Http.WorkshopDetails>, nowMs: number): FormValues {
  const values = valuesOf(workshop);
  const weeks = Math.max(1, Math.ceil((nowMs - Date.parse(workshop.start_time)) / WEEK_MS));
  const start_time = shiftClock(values.start_time, weeks * WEEK_MS);
  return { ...values, start_time, end_time: endAfterMove(values, start_time) };
}

export function toDetails(values: FormValues): Required<Http.WorkshopDetails> {
  const link = values.stream_url.trim();
  return {
    title: values.title,
    description: values.description,
    // People copy a call's address without its scheme.
    stream_url: link === "" ? null : /^[a-z][a-z+.-]*:\/\//i.test(link) ? link : `https://${link}`,
    max_participants: Number(values.max_participants),
    access: values.access,
    ...toInstants(values),
  };
}

/** Only what was edited, so that another instructor's changes and exact times are left alone. */
export function toPatch(before: FormValues, after: FormValues): Partial<Http.WorkshopDetails> {
  const moved = before.time_zone !== after.time_zone;
  const edited = (field: keyof FormValues) =>
    before[field] !== after[field] || (moved && field.endsWith("_time"));
  return Object.fromEntries(
    Object.entries(toDetails(after)).filter(([field]) => edited(field as keyof FormValues)),
  );
}
