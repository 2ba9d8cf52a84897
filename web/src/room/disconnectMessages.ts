import type { DisconnectReason } from "@atelier/client";

/** What a person is told when the connection will not come back by itself. */
export const DISCONNECT_MESSAGES: Record<
  DisconnectReason,
  { title: string; advice: string; canRetry?: boolean }
> = {
  signed_out: { title: "You are signed out", advice: "Sign in again to come back." },
  removed: {
    title: "You are no longer in this workshop",
    advice: "You left it, or its staff removed you.",
  },
  deleted: { title: "This workshop was deleted", advice: "Its instructor took it down." },
  no_seat: {
    title: "You have no seat in this workshop",
    advice: "Ask the instructor for the join link. The workshop may also have been deleted.",
  },
  bad_frame: {
    title: "Disconnected",
    advice: "The server could not read what this page sent.",
    canRetry: true,
  },
  too_big: {
    title: "Disconnected",
    advice: "What you sent was too big for the server.",
    canRetry: true,
  },
  over_limit: {
    title: "Disconnected",
    advice: "You have too many tabs open, or sent too much at once. Close some tabs first.",
    canRetry: true,
  },
};

export const SEAT_LOST = {
  left: "You left it. To come back, use its join link or code.",
  removed: "Its staff removed you. You can come back with its join link or code.",
  merged:
    "You had two seats, and now have one, with your work. Sign in as you did on your other device, or choose “Use another device” there.",
  banned: "Its staff banned you, so you cannot join it again.",
};
