import { expect, test } from "vitest";
import { RoomOutbox } from "./RoomOutbox";

test("a repeat is dropped only while the same command is the latest and has no answer", async () => {
  const sent: { id: string; content: string }[] = [];
  const outbox = new RoomOutbox([], () => {});
  const ask = (content: string) => outbox.request({ type: "announcement", content });
  outbox.connect((frame) => {
    const command = frame as (typeof sent)[number];
    sent.push(command);
    queueMicrotask(() =>
      outbox.receive({ type: "ack", id: command.id, seq: 1, result: { id: "M" } }),
    );
  });

  await Promise.all(["a", "a", "b", "a"].map(ask));
  await ask("a");

  expect(sent.map(({ content }) => content)).toEqual(["a", "b", "a", "a"]);
});
