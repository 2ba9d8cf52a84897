import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { layoutViolations } from "./imports.ts";

const SRC = new URL("../src/", import.meta.url);

const sources = Object.fromEntries(
  readdirSync(SRC, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(tsx?|css)$/.test(file))
    .map((file) => [file.replaceAll("\\", "/"), readFileSync(new URL(file, SRC), "utf8")]),
);

test("imports between the folders point one way, and form no cycle", () => {
  expect(sources).toHaveProperty(["app/App.tsx"]);
  expect(layoutViolations(sources)).toEqual([]);
});

test.each([
  ["ui/Added.ts", 'import { useRoom } from "../room/hooks";', "ui may not import from room"],
  ["ui/markdown/Added.ts", 'export * from "../../room/hooks";', "ui may not import from room"],
  ["ui/added.css", "p { background: url(../room/a.svg) }", "ui may not import from room"],
  ["room/added.ts", 'import type { A } from "../features/chat/a";', "from features/chat"],
  ["room/added.ts", 'declare module "../features/chat/a" {}', "from features/chat"],
  ["features/chat/added.ts", 'lazy(() => import("../../app/App"));', "may not import from app"],
  ["features/chat/added.ts", 'import "../../../../client/src/api";', "may not import from .."],
  ["misc/added.ts", "", "misc/added.ts is in none of"],
])("the check fails for %s with: %s", (file, text, violation) => {
  expect(layoutViolations({ ...sources, [file]: text })).toEqual([
    expect.stringContaining(violation),
  ]);
});

test("the check fails for a cycle of folders, though no file is in one and one import is of a type", () => {
  const chain = {
    "features/a/one.ts": 'import { B } from "../b/one";',
    "features/b/two.ts": 'import { C } from "../c/one";',
    "features/outside/one.ts": 'import { A } from "../a/one";',
  };
  expect(layoutViolations(chain)).toEqual([]);
  expect(
    layoutViolations({ ...chain, "features/c/two.ts": 'import type { A } from "../a/two";' }),
  ).toEqual([
    "features/a and features/b are in a cycle: features/a/one.ts names ../b/one",
    "features/b and features/c are in a cycle: features/b/two.ts names ../c/one",
    "features/c and features/a are in a cycle: features/c/two.ts names ../a/two",
  ]);
});
