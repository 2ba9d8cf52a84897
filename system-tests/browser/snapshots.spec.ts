import { expect } from "@playwright/test";
import { command, test } from "./support/fixtures";
import { button, messages, tab } from "./support/room";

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
  const partials: { payload: { me: { user_id: string } } }[] = [];
  const ada = await newGuest("Ada", {
    prepare: async (page) => {
      page.on("websocket", (socket) =>
        socket.on("framereceived", ({ payload }) => {
          const frame = JSON.parse(String(payload));
          if (frame.type === "partial_snapshot") partials.push(frame);
        }),
      );
    },
  });
  await expect(messages(ada)).toHaveText([/Log 4/, /Log 5/]);
  await button(ada, "Show earlier").click();
  await expect(messages(ada)).toHaveCount(5);

  await command(instructor, workshop, { type: "teams_shuffle", size: 3 });
  await expect(tab(ada, "Team")).toBeVisible();
  await expect(messages(ada)).toHaveCount(5);

  const user_id = partials[0]?.payload.me.user_id;
  await command(instructor, workshop, { type: "role_set", user_id, role: "moderator" });
  await expect(tab(ada, "People")).toBeVisible();
  await expect.poll(() => partials.length).toBe(2);
  expect(JSON.stringify(partials[0]).length).toBeLessThan(2_000);
  expect(partials[1]?.payload).not.toHaveProperty("resources");
  await tab(ada, "Resources").click();
  await expect(ada.getByRole("heading", { name: /^Step \d+$/ })).toHaveCount(20);
});
