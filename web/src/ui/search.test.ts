import { expect, test } from "vitest";
import { searchFor } from "./search";
import cases from "./searchCases.json";

test.each(cases)("$name is found however it is typed", ({ name, foundBy, notBy }) => {
  const typings = ["", name, ...foundBy];
  expect([...typings, ...notBy].filter((typed) => searchFor(typed)(name))).toEqual(typings);
});
