import type { Sanction } from "@atelier/client";
import { expect, test } from "vitest";
import { isMuted } from "./moderation";

test("a ban is no mute, and an unnamed author is muted through their message", () => {
  const sanctions: Sanction[] = [
    { kind: "ban", user_id: "U", name: "Ada", message_id: null },
    { kind: "mute", user_id: null, name: null, message_id: "M" },
  ];
  expect([isMuted(sanctions, "U"), isMuted(sanctions, "M")]).toEqual([false, true]);
});
