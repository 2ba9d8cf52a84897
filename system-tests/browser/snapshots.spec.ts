import { expect } from "@playwright/test";
import { command, test } from "./support/fixtures";
import { button, chatHistory, messages, tab } from "./support/room";

test("a page starts from a lean snapshot, and a new team or role sends it only what changed", async ({
  instructor,
  newGuest,
  workshop,
}) => {
  const snippet = { type: "resource_create", kind: "snippet", content: "ls -l\n".repeat(150) };
  for (let step = 1; step <= 20; step++) {
    await command(instructor, workshop, { ...snippet, title: `Step ${step}`, released: true });
  }
  for (let number = 1; number <= 5; number++) {
    const content = `Log ${number} ${"error ".repeat(1_400)}`;
    await command(instructor, workshop, { type: "chat", content });
  }
  const snapshots: { type: string; payload: { me: { user_id: string }; messages?: object[] } }[] =
    [];
  const ada = await newGuest("Ada", {
    prepare: async (page) => {
      page.on("websocket", (socket) =>
        socket.on("framereceived", ({ payload }) => {
          const frame = JSON.parse(String(payload));
          if (frame.type.endsWith("snapshot")) snapshots.push(frame);
        }),
      );
    },
  });
  await expect(messages(ada).last()).toContainText("Log 5");
  expect(snapshots[0]?.payload.messages).toHaveLength(2);
  const toTop = () => chatHistory(ada).evaluate((list) => list.scrollTo(0, 0));
  await toTop();
  await button(ada, "Show earlier").click();
  await expect(button(ada, "Show earlier")).toHaveCount(0);

  await command(instructor, workshop, { type: "teams_shuffle", size: 3 });
  await expect(tab(ada, "Team")).toBeVisible();
  await toTop();
  await expect(messages(ada).first()).toContainText("Log 1");

  const user_id = snapshots[0]?.payload.me.user_id;
  await command(instructor, workshop, { type: "role_set", user_id, role: "moderator" });
  await expect(tab(ada, "People")).toBeVisible();
  await expect
    .poll(() => snapshots.map(({ type }) => type))
    .toEqual(["snapshot", "partial_snapshot", "partial_snapshot"]);
  expect(JSON.stringify(snapshots[1]).length).toBeLessThan(2_000);
  expect(snapshots[2]?.payload).not.toHaveProperty("resources");
  await tab(ada, "Resources").click();
  await expect(ada.getByRole("heading", { name: /^Step \d+$/ })).toHaveCount(20);
});
