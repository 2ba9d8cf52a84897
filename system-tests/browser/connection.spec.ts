import { expect } from "@playwright/test";
import { command, post, test } from "./support/fixtures";
import { button, chooseFromMenu, confirm, messageBox, messages, say } from "./support/room";
import { SocketProxy } from "./support/socketProxy";

test("after a lost ack and an outage, both sides have every message once and in order", async ({
  instructor,
  newGuest,
}) => {
  const proxy = new SocketProxy();
  const guest = await newGuest("Ada", { prepare: proxy.attach });
  const unsent = guest.getByRole("list", { name: "Unsent" }).getByRole("listitem");

  proxy.deaf = true;
  await say(guest, "stored but not acknowledged");
  await expect(messages(instructor)).toHaveCount(1);
  await proxy.cut();
  await say(instructor, "missed");
  await expect(messages(instructor)).toHaveCount(2);
  await say(guest, "written offline");
  await expect(guest.getByText("Reconnecting…")).toBeVisible();
  await expect(unsent).toHaveText([/stored but not acknowledged/, /written offline/]);

  proxy.mend();
  const all = [/stored but not acknowledged/, /missed/, /written offline/];
  await expect(messages(guest)).toHaveText(all);
  await expect(messages(instructor)).toHaveText(all);
  await expect(unsent).toHaveCount(0);
  expect(proxy.dialled.at(-1)).toContain("?after=");
});

test("an unsent message survives a reload, and stays in sight when it is refused", async ({
  host,
  workshop,
  newGuest,
}) => {
  const proxy = new SocketProxy();
  const guest = await newGuest("Ada", { prepare: proxy.attach });
  await proxy.cut();
  await say(guest, "one last thing");
  await post(host, `workshops/${workshop.id}/cancel`);
  await guest.reload();
  proxy.mend();
  await expect(guest.getByRole("list", { name: "Unsent" })).toHaveText(/one last thing.*Not sent/);
  await button(guest, "Discard").click();
  await expect(guest.getByText("one last thing")).toBeHidden();
});

test("a deleted workshop says so, and later refuses the upgrade", async ({ instructor, guest }) => {
  await chooseFromMenu(instructor, "Delete workshop");
  await confirm(instructor, "Delete workshop");
  await expect(instructor.getByText("No workshops yet")).toBeVisible();
  await expect(guest.getByRole("heading", { name: "This workshop was deleted" })).toBeVisible();
  await guest.reload();
  await expect(guest.getByRole("heading", { name: "You have no seat" })).toBeVisible();
});

test("signing out elsewhere sends the room to the sign-in page", async ({ instructor }) => {
  await post(instructor, "auth/logout");
  await expect(instructor).toHaveURL(/\/sign-in\?next=%2Fw%2F/);
});

test("what a page of 0.1.0 left in the browser is read, and sent once", async ({
  instructor,
  workshop,
  guest,
}) => {
  const { id: userId } = await (await guest.request.get("/api/v1/auth/me")).json();
  const entry = (id: string, command: object) => ({ id, command, queuedAt: Date.now() });
  const arrived = { type: "chat", content: "arrived, but its ack was lost" };
  await command(guest, workshop, { ...arrived, id: "a1" });
  const unsent = [
    entry("a1", arrived),
    { ...entry("a2", { type: "chat", content: "too fast" }), refused: "Slow mode is on." },
    entry("a3", { type: "chat", content: "never sent" }),
  ];
  const draft = { type: "chat", content: "half a thought" };
  await guest.evaluate(
    ({ key, unsent, draft }) => {
      sessionStorage.setItem(`atelier:/:${key}:unsent`, JSON.stringify(unsent));
      localStorage.setItem(`atelier:/:draft:${key}:chat`, JSON.stringify(draft));
    },
    { key: `${userId}:${workshop.id}`, unsent, draft },
  );
  await guest.reload();

  await expect(messages(instructor)).toHaveText([/its ack was lost/, /never sent/]);
  await expect(guest.getByRole("list", { name: "Unsent" }).getByRole("listitem")).toHaveText([
    /too fast.*Not sent. Slow mode is on./,
  ]);
  await expect(messageBox(guest)).toHaveValue("half a thought");
});
