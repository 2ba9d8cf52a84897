// `npm run check` compiles this file and never runs it. Each marked line is a mistake beside its
// correct form, and the check fails if that line ever compiles.
import type { Api, Frame, Outbox, Refusal, RoomClient, RoomState, Snapshot } from "../src/index.js";

export async function commands(room: RoomClient, outbox: Outbox, api: Api) {
  await room.send({ type: "chat", content: "Hello" });
  // @ts-expect-error: no such command
  await room.send({ type: "chatt", content: "Hello" });
  // @ts-expect-error: an argument is missing
  await room.send({ type: "chat" });
  // @ts-expect-error: another command's argument
  await room.send({ type: "chat", content: "Hello", anonymous: true });

  await outbox.request({ type: "question", content: "Why?", anonymous: null });
  // @ts-expect-error: a misspelt optional argument
  await outbox.request({ type: "question", content: "Why?", anonymus: true });

  outbox.post({ type: "cue_set", kind: "break" });
  // @ts-expect-error: no such value
  outbox.post({ type: "cue_set", kind: "brake" });
  // @ts-expect-error: a misspelt optional argument
  outbox.post({ type: "cue_set", kind: "break", secs: 60 });

  await api.command("W", { type: "lock", id: "once" });
  // @ts-expect-error: it has no arguments
  await api.command("W", { type: "lock", seconds: 1 });
}

export function frames(room: RoomClient, frame: Frame) {
  room.on("message", ({ content }) => content);
  // @ts-expect-error: no such event
  room.on("mesage", () => {});
  // @ts-expect-error: no such member
  room.on("message", ({ contents }) => contents);

  room.on("presence", ({ count }) => count);
  // @ts-expect-error: no such member of a signal
  room.on("presence", ({ total }) => total);

  if (frame.type === "poll_opened") return frame.payload.question;
  // @ts-expect-error: another event's member
  if (frame.type === "poll_deleted") return frame.payload.question;
  // @ts-expect-error: no such event
  return frame.type === "poll_open";
}

export function members(snapshot: Snapshot, state: RoomState) {
  return [
    snapshot.rules.locked,
    // @ts-expect-error: no such member
    snapshot.rule,
    state.agenda.cue?.note,
    // @ts-expect-error: no such member
    state.agenda.cue?.notes,
    // @ts-expect-error: it may be null
    state.agenda.cue.note,
  ];
}

export async function routes(api: Api) {
  const page = await api.get("workshops/{id}/polls", { id: "W", limit: 5 });
  // @ts-expect-error: no such route
  await api.get("workshops/{id}/poll", { id: "W" });
  // @ts-expect-error: the route has no such method
  await api.delete("workshops/{id}/polls", { id: "W" });
  // @ts-expect-error: the path's parameter is missing
  await api.get("workshops/{id}/polls");
  // @ts-expect-error: a misspelt query parameter
  await api.get("workshops/{id}/polls", { id: "W", limt: 5 });

  await api.get("auth/me");
  // @ts-expect-error: it has no parameters
  await api.get("auth/me", { id: "U" });

  await api.post("auth/tokens", { body: { name: "Bot", days: 1 } });
  // @ts-expect-error: a misspelt member of the body
  await api.post("auth/tokens", { body: { name: "Bot", day: 1 } });

  await api.patch("workshops/{id}", { id: "W", body: { stream_url: null } });
  // @ts-expect-error: a misspelt member of a patch
  await api.patch("workshops/{id}", { id: "W", body: { streamUrl: null } });

  api.url("workshops/{id}/export", { id: "W", format: "md" });
  // @ts-expect-error: no such download
  api.url("workshops/{id}/exports", { id: "W" });

  return [
    page.items[0]?.question,
    // @ts-expect-error: no such member of the answer
    page.items[0]?.title,
  ];
}

export function reasons(refusal: Refusal) {
  const [error] = refusal.errors;
  return [
    refusal.is("slow_mode") && refusal.params.seconds,
    // @ts-expect-error: no such parameter
    refusal.is("slow_mode") && refusal.params.minutes,
    // @ts-expect-error: no such reason
    refusal.is("slowmode"),
    error?.reason === "too_long" && error.params.max,
    // @ts-expect-error: another reason's parameter
    error?.reason === "too_long" && error.params.min,
    // @ts-expect-error: no such reason
    error?.reason === "to_long",
  ];
}

export async function results(room: RoomClient) {
  const { result } = await room.send({ type: "chat", content: "Hello" });
  return [
    result.id,
    // @ts-expect-error: no such member of the result
    result.message_id,
  ];
}
