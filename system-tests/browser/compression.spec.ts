import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { expect } from "@playwright/test";
import WebSocket from "ws";
import { post, test } from "./support/fixtures";
import { messages, say } from "./support/room";

test("Chromium and the ws client exchange long messages compressed, through the gateway", async ({
  newGuest,
  newVisitor,
  workshop,
  baseURL,
}) => {
  let agreed = "";
  const guest = await newGuest("Ada", {
    prepare: async (page) => {
      const tools = await page.context().newCDPSession(page);
      tools.on("Network.webSocketHandshakeResponseReceived", ({ response }) => {
        agreed = JSON.stringify(response.headers);
      });
      await tools.send("Network.enable");
    },
  });
  const { token } = await post<{ token: string }>(await newVisitor(), "auth/guest", {
    join_code: workshop.join_code,
    name: "Bot",
  });
  const socket = new WebSocket(
    `${baseURL?.replace("http", "ws")}/api/v1/workshops/${workshop.id}/ws`,
    { headers: { Authorization: `Bearer ${token}` } },
  );
  const contents: string[] = [];
  socket.on("message", (text) => contents.push(JSON.parse(String(text)).payload?.content));
  const [[upgrade]] = await Promise.all([once(socket, "upgrade"), once(socket, "message")]);
  const proxy = (upgrade as IncomingMessage).socket;
  const [read, written] = [proxy.bytesRead, proxy.bytesWritten];
  const [question, answer] = ["Größe? ", "語 yes. "].map((words) => words.repeat(1_000).trim()) as [
    string,
    string,
  ];

  await say(guest, question);
  await expect.poll(() => contents).toContain(question);
  socket.send(JSON.stringify({ type: "chat", content: answer }));
  await expect(messages(guest).last()).toContainText(answer);

  expect(agreed).toContain("permessage-deflate; server_no_context_takeover");
  expect(proxy.bytesRead - read).toBeLessThan(3_000);
  expect(proxy.bytesWritten - written).toBeLessThan(500);
  socket.close();
});
