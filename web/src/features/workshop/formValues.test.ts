import { expect, test } from "vitest";
import {
  blankValues,
  type FormValues,
  nextRunOf,
  toDetails,
  toPatch,
  valuesOf,
} from "./formValues";
import { endAfterMove, readClock } from "./schedule";

const BERLIN = "Europe/Berlin";
const form = (change: Partial<FormValues> = {}): FormValues => ({
  ...blankValues(Date.parse("2030-07-01T06:50:00Z"), BERLIN),
  ...change,
});
const faultIn = (field: string, words: RegExp) =>
  expect.objectContaining({ errors: [{ field, message: expect.stringMatching(words) }] });

test("a new workshop runs for two hours from the next half hour", () => {
  expect(form()).toMatchObject({ start_time: "2030-07-01T09:00", end_time: "2030-07-01T11:00" });
});

test.each([
  [BERLIN, "2030-07-01T07:00:00Z"],
  ["Asia/Kathmandu", "2030-07-01T03:15:00Z"],
  ["Pacific/Kiritimati", "2030-06-30T19:00:00Z"],
])("09:00 is read in the workshop's zone, %s", (time_zone, instant) => {
  const details = toDetails(form({ time_zone }));
  expect(details.start_time).toBe(instant);
  expect(valuesOf(details).start_time).toBe("2030-07-01T09:00");
});

test("a time that the clocks skip is refused", () => {
  expect(() => toDetails(form({ start_time: "2030-03-31T02:30" }))).toThrow(
    faultIn("start_time", /no 02:30/),
  );
});

test("a time that occurs twice is the first, and the form says so", () => {
  expect(readClock("2030-10-27T02:30", BERLIN)).toEqual({
    instant: "2030-10-27T00:30:00Z",
    remark: expect.stringContaining("first 02:30"),
    second: "2030-10-27T02:30+01:00",
  });
});

test("an end before the start is refused", () => {
  expect(() => toDetails(form({ end_time: "2030-07-01T08:00" }))).toThrow(
    faultIn("end_time", /after the start/),
  );
});

test("moving the start keeps the length, and a blank start moves nothing", () => {
  expect(endAfterMove(form(), "2030-12-31T23:00")).toBe("2031-01-01T01:00");
  expect(endAfterMove(form(), "")).toBe("2030-07-01T11:00");
});

test("a call link gets its missing scheme", () => {
  expect(toDetails(form({ stream_url: " call.test/a " })).stream_url).toBe("https://call.test/a");
});

test("an edit sends only what changed, and a cleared link as null", () => {
  const before = form({ stream_url: "https://call.test" });
  expect(toPatch(before, form({ title: "New" }))).toEqual({ title: "New", stream_url: null });
});

test("a new zone keeps the clock times and so moves the instants", () => {
  expect(toPatch(form(), form({ time_zone: "UTC" }))).toEqual({
    start_time: "2030-07-01T09:00:00Z",
    end_time: "2030-07-01T11:00:00Z",
    time_zone: "UTC",
  });
});

test("the next run keeps its clock times across a change of the clocks", () => {
  const past = {
    ...toDetails(blankValues(0, "UTC")),
    start_time: "2030-03-18T08:00:00Z",
    end_time: "2030-03-18T10:00:00Z",
    time_zone: "Europe/Berlin",
  };
  const next = toDetails(nextRunOf(past, Date.parse("2030-03-27T12:00:00Z")));
  expect([next.start_time, next.end_time]).toEqual([
    "2030-04-01T07:00:00Z",
    "2030-04-01T09:00:00Z",
  ]);
});
