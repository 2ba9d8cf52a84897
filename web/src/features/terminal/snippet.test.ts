import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { snippetFor } from "./snippet";

test("an address stays text in the shell, whatever it holds", () => {
  const url = "https://school.example/it's/$&$(id)`id`/api/v1/terminal-lines";

  const script = `${snippetFor(url, "T")}\nprintf %s "$_atelier_url"`;

  expect(execFileSync("bash", ["-c", script], { encoding: "utf8" }).endsWith(url)).toBe(true);
});
