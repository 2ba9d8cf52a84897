import { Refusal, type RefusalDetails } from "@atelier/client";
import { expect, test } from "vitest";
import { worded } from "./refusals";

const refusal = (code: string, message: string, details: object = {}) =>
  worded(new Refusal(code, message, details as RefusalDetails));
const invalid = (field: string, message: string, reason?: string, params = {}) =>
  refusal("invalid_input", `${field} ${message}.`, {
    errors: [{ field, message, reason, params }],
  });

test("a field's error is worded from its reason, and found by the name of its list too", () => {
  const hint = invalid("hints[1]", "must be at most 2000 characters", "too_long", { max: 200 });
  expect(hint.message).toBe("Check the hints. Use at most 200 characters.");
  expect(hint.messageFor("hints[1]")).toBe("Use at most 200 characters.");
  expect(hint.messageFor("hints")).toBe("Use at most 200 characters.");
  expect(hint.messageFor("hints[0]")).toBeUndefined();
  expect(hint.messageFor("hint")).toBeUndefined();
});

test.each([
  ["seat_plan[2].row", "must be even", "a_later_reason", "This must be even."],
  ["seat_plan", "must match room_id", "a_later_reason", "This is not valid."],
  ["constructor", "must be even", "toString", "This must be even."],
  ["call_url", "must be an http link", undefined, "The call link must be an http link."],
  ["file", "has two columns “a_b”", "ambiguous_columns", "The file has two columns “a_b”."],
  ["start_time", "There is no 02:30.", undefined, "There is no 02:30."],
])("an error of %s that has no wording shows no API name", (field, message, reason, shown) => {
  expect(invalid(field, message, reason).message).toBe(shown);
  expect(worded(invalid(field, message, reason)).message).toBe(shown);
});

test("an unknown reason keeps its text, unless that holds an API name", () => {
  const later = { reason: "a_later_reason", params: {} };
  expect(refusal("forbidden", "Not on Sundays.", later).message).toBe("Not on Sundays.");
  expect(refusal("forbidden", "Leave user_id out.", later).message).toBe("You may not do this.");
  expect(refusal("a_later_code", "Set room_id.", later).message).toMatch(/^Something went wrong/);
});

test("a name that someone typed is shown as it is", () => {
  const full = { reason: "team_full", params: { team: "snake_case" } };
  expect(refusal("limit_reached", "snake_case is full.", full).message).toBe("snake_case is full.");
});

test("a text that 0.1.0 stored, and an exception, are worded too", () => {
  expect(refusal("", "content must not be blank.").message).toBe("This must not be blank.");
  expect(worded(new TypeError("x is undefined")).message).toMatch(/^Something went wrong/);
});
