import { expect, test } from "vitest";
import { after, stateWith } from "../../test/states.js";

test("lifting one sanction leaves the others, on the same person too", () => {
  const ofAda = { user_id: "U", name: "Ada", message_id: null };
  const sanctions = [
    { kind: "mute", ...ofAda },
    { kind: "ban", ...ofAda },
    { kind: "mute", user_id: null, name: null, message_id: "M" },
  ];
  const state = after(stateWith({ sanctions }), ["sanction_lifted", { kind: "mute", ...ofAda }]);
  expect(state.sanctions).toEqual(sanctions.slice(1));
});
