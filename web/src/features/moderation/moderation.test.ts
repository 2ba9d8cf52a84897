import { expect, test } from "vitest";
import { isMuted, type Moderation, moderationSlice, type Sanction } from "./moderation";

const me = { user_id: "S", name: "Grace", role: "instructor" } as const;
const ofAda = { user_id: "U", name: "Ada", message_id: null };
const sanctions: Sanction[] = [
  { kind: "mute", ...ofAda },
  { kind: "ban", ...ofAda },
  { kind: "mute", user_id: null, name: null, message_id: "M" },
];

test("lifting one sanction leaves the others, on the same person too", () => {
  const frame = {
    type: "sanction_lifted",
    timestamp: "",
    payload: { kind: "mute", ...ofAda },
  } as const;
  const state = moderationSlice.reduce({ sanctions } as unknown as Moderation, frame, me);
  expect(state.sanctions).toEqual(sanctions.slice(1));
  expect([isMuted(state, "U"), isMuted(state, "M")]).toEqual([false, true]);
});
