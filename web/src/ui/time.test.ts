import { expect, test } from "vitest";
import { noteServerTime } from "./serverTime";
import { formatSpan } from "./time";

const inNewYork = (start: string, end: string) => formatSpan(start, end, "America/New_York");

test("each end of a span across a change of the clocks has its own zone", () => {
  expect(inNewYork("2027-03-14T06:00Z", "2027-03-14T08:00Z")).toMatch(
    /1.00.*(EST|-5).*4.00.*(EDT|-4)/,
  );
  expect(inNewYork("2027-11-07T05:30Z", "2027-11-07T06:30Z")).toMatch(
    /1.30.*(EDT|-4).*1.30.*(EST|-5)/,
  );
});

test("any other span names its zone once", () => {
  expect(inNewYork("2027-07-01T13:00Z", "2027-07-01T15:00Z").match(/EDT|-4/g)).toHaveLength(1);
});

test("the year is left out only if it is the server's, in that zone", () => {
  noteServerTime(Date.parse("2041-01-01T02:00Z"));
  expect(inNewYork("2040-07-01T13:00Z", "2040-07-01T15:00Z")).not.toContain("2040");
  expect(inNewYork("2041-07-01T13:00Z", "2041-07-01T15:00Z")).toContain("2041");
});
