import { expect, test } from "vitest";
import { conflictOf, type Labels } from "./compare";

const BASE = { title: "Shell", hints: ["a"], note: "" };
const LABELS: Labels<typeof BASE> = {
  title: "Title",
  hints: ["Hints", (hints) => hints.join("+")],
};

test("a draft of the saved version is no conflict, whatever else has changed", () => {
  expect(
    conflictOf(LABELS, BASE, { title: "Mine" }, { ...BASE, hints: ["a"], note: "x" }),
  ).toBeUndefined();
});

test("a conflict has both versions, and what only the other person changed", () => {
  const saved = { ...BASE, title: "Theirs", hints: ["a", "b"] };
  expect(conflictOf(LABELS, BASE, { ...BASE, title: "Mine" }, saved)).toEqual([
    { label: "Title", theirs: "Theirs", mine: "Mine" },
    { label: "Hints", theirs: "a+b", mine: undefined },
  ]);
});

test("a draft that would change nothing is no conflict", () => {
  const saved = { ...BASE, title: "Theirs" };
  expect(conflictOf(LABELS, BASE, BASE, saved)).toBeUndefined();
  expect(conflictOf(LABELS, BASE, { title: "Theirs" }, saved)).toBeUndefined();
});

test("a draft without a base is shown beside the saved version", () => {
  expect(conflictOf(LABELS, undefined, { title: "Mine" }, BASE)).toEqual([
    { label: "Title", theirs: "Shell", mine: "Mine" },
  ]);
});
