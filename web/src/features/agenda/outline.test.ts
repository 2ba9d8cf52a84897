import { expect, test } from "vitest";
import { faultIn, parseOutline } from "./outline";

const items = (text: string) => parseOutline(text).map(({ item }) => item);

test("a pasted outline gives titles, lengths and breaks", () => {
  expect(
    items("1. Pipes (20 min)\r\n\n - Coffee break (10m)\nbreak and continue\n(5 min)"),
  ).toEqual([
    { title: "Pipes", minutes: 20, cue: null },
    { title: "Coffee break", minutes: 10, cue: "break" },
    { title: "break and continue", minutes: null, cue: null },
    { title: "(5 min)", minutes: null, cue: null },
  ]);
});

test.each([
  ["Lunch (1 h)", 60],
  ["Lunch (1h30)", 90],
  ["Lunch 1h30", 90],
  ["Lunch 90 min", 90],
  ["Lunch - 1 hr 15 mins", 75],
  ["Lunch: 1.5 hours", 90],
  ["Lunch [1,5 h]", 90],
  ["Lunch (1½ h)", 90],
  ["Lunch (1:30 h)", 90],
  ["Lunch (1 hour and 5 minutes)", 65],
  ["Lunch\t45'", 45],
  ["Lunch (~45 min.)", 45],
  ["Lunch (half an hour)", 30],
  ["45 min – Lunch", 45],
  ["09:00-09:30 Lunch", 30],
  ["- 12.00 – 13.15: Lunch", 75],
  ["12h00-13h30\tLunch", 90],
  ["12:30-1:15 | Lunch", 45],
  ["11:30 AM to 1:00 p.m. - Lunch", 90],
  ["1:00-1:45pm Lunch", 45],
  ["23:30-00:15 Lunch", 45],
  ["Lunch (12:00–13:00)", 60],
  ["Lunch, 12:00 - 12:40", 40],
])("%s is a break of %i minutes", (line, minutes) => {
  expect(items(line)).toEqual([{ title: "Lunch", minutes, cue: "break" }]);
});

test.each(["Git in 20 minutes", "Lunch at 12h30", "Python 3", "Demo (12:30)", "5 minute talks"])(
  "%s is all title",
  (title) => expect(items(title)).toEqual([{ title, minutes: null, cue: null }]),
);

test.each(["3.10-3.12 compared", "Open from 9:00-17:00", "09:00-09:30", "09:00-09:00 Doors"])(
  "%s gives no length",
  (title) => expect(items(title)).toEqual([{ title, minutes: null, cue: null }]),
);

test.each(["Q&A", "Check-in", "Part A"])("%s keeps the length that follows it", (title) => {
  expect(items(`${title} 15 min`)).toEqual([{ title, minutes: 15, cue: null }]);
});

test("a fault is given with its line's number in the pasted text", () => {
  const fault = (text: string, already = 0) => faultIn(parseOutline(text), already);
  expect(fault(`Pipes\n${"😀".repeat(120)} (24 h)`, 198)).toBeUndefined();
  expect(fault(`Pipes\n\n${"x".repeat(121)}`)).toMatch(/^Line 3 is too long/);
  expect(fault("Pipes\nSleep (25 h)")).toMatch(/^Line 2 needs a length/);
  expect(fault("Pipes\nLoops", 199)).toMatch(/^Line 2 does not fit/);
});
