import { expect, test } from "vitest";
import { blankValues, nextRunOf, toDetails, valuesOf } from "./formValues";
import { endAfterMove, readClock, toClock } from "./schedule";
import { knownZone, zoneChoices } from "./zones";

const NEW_YORK = "America/New_York";
const repeatedHour = {
  ...toDetails(blankValues(0, NEW_YORK)),
  start_time: "2027-11-07T05:30:00Z",
  end_time: "2027-11-07T06:30:00Z",
};

test.each([
  [NEW_YORK, "2027-03-14"],
  [NEW_YORK, "2027-11-07"],
  ["Australia/Lord_Howe", "2027-04-03"],
  ["America/Santiago", "2027-04-04"],
])("in %s every half hour of %s comes back from the form as it went in", (zone, day) => {
  for (let halves = 0; halves < 48; halves++) {
    const ms = Date.parse(day) + halves * 1_800_000;
    const { instant = "" } = readClock(toClock(new Date(ms).toISOString(), zone), zone);
    expect(Date.parse(instant)).toBe(ms);
  }
});

test("a workshop from the first 01:30 to the second can be saved, and its next run is an hour", () => {
  expect(toDetails(valuesOf(repeatedHour))).toEqual(repeatedHour);
  expect(nextRunOf(repeatedHour, 0)).toMatchObject({
    start_time: "2027-11-14T01:30",
    end_time: "2027-11-14T02:30",
  });
});

test("a new workshop has two real hours on the night of a change", () => {
  expect(toDetails(blankValues(Date.parse("2027-11-07T04:30:00Z"), NEW_YORK))).toMatchObject({
    start_time: "2027-11-07T04:30:00Z",
    end_time: "2027-11-07T06:30:00Z",
  });
});

test("the second coming of a time means nothing in another zone", () => {
  expect(readClock("2027-11-07T01:30-05:00", "UTC")).toEqual({ instant: "2027-11-07T01:30:00Z" });
});

test.each([
  ["2027-01-01T11:00", "2027-03-14T00:30", "2027-03-14T03:30"],
  ["2027-01-01T11:00", "2027-11-07T00:30", "2027-11-07T01:30-05:00"],
  ["2027-01-02T17:00", "2027-03-13T09:00", "2027-03-14T17:00"],
])("from 09:00 to %s, moved to %s, ends at %s", (end_time, newStart, newEnd) => {
  const from = { start_time: "2027-01-01T09:00", end_time, time_zone: NEW_YORK };
  expect(endAfterMove(from, newStart)).toBe(newEnd);
});

test("zones have today's names, also one that was stored under its old name", () => {
  const choices = zoneChoices("UTC");
  expect(choices).toEqual(expect.arrayContaining(["Asia/Kolkata", "Europe/Kyiv", "America/Nuuk"]));
  expect(choices.filter((zone) => /Calcutta|Kiev|Godthab/.test(zone))).toEqual([]);
  expect(valuesOf({ ...repeatedHour, time_zone: "Asia/Calcutta" }).time_zone).toBe("Asia/Kolkata");
  expect(knownZone("Mars/Olympus")).toBeUndefined();
});
