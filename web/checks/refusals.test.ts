import { readFileSync } from "node:fs";
import { Refusal, type RefusalDetails } from "@atelier/client";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { worded } from "../src/ui/refusals";

interface Declared {
  description: string;
  "x-code": string;
  "x-field"?: boolean;
  properties: {
    reason: { const: string };
    params: { properties: Record<string, { type?: string }> };
  };
}

const document = readFileSync(new URL("../../docs/api/asyncapi.yaml", import.meta.url), "utf8");
const declared: Declared[] = parse(document).components.schemas.Reason.oneOf;

function refusalOf({ description, properties, ...marks }: Declared): Refusal {
  const reason = properties.reason.const;
  const params = Object.fromEntries(
    Object.entries(properties.params.properties).map(([name, { type }]) => [
      name,
      type === "integer" ? 120 : type === "array" ? ["one"] : "one",
    ]),
  );
  const message = description.replace(/\{[^}]*\}/g, "120");
  const details = marks["x-field"]
    ? { errors: [{ field: "some_list[0]", message, reason, params }] }
    : { reason, params };
  return new Refusal(marks["x-code"], message, details as RefusalDetails);
}

test("every reason that the server declares is a sentence without an API name", () => {
  const shown = declared.map((each) => worded(refusalOf(each)).message);
  expect(shown.length).toBeGreaterThan(200);
  expect(shown.filter((text) => /[a-z]_[a-z]|[[{]|undefined|NaN|[^.”]$/.test(text))).toEqual([]);
});
