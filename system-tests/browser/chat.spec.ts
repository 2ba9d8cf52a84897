import { expect } from "@playwright/test";
import { command, PHONE, test } from "./support/fixtures";
import { button, chatHistory, messageBox, messages, say, tab } from "./support/room";
import { SocketProxy } from "./support/socketProxy";

test("what people type stays text, and code is copied exactly", async ({ newGuest }) => {
  const page = await newGuest("<i>Ada</i>", { permissions: ["clipboard-read", "clipboard-write"] });
  const code = 'for f in *.txt; do\n\techo "<$f>"  # ünï\ndone';

  await say(page, "<b>bold</b> ![plot](https://images.example/plot.png)");
  await expect(messages(page)).toHaveText(/<i>Ada<\/i>.*<b>bold<\/b> plot/);
  await expect(chatHistory(page).locator("i, b, img")).toHaveCount(0);

  await say(page, `שלום עולם\n\`\`\`bash\n${code}\n\`\`\``);
  await expect(chatHistory(page).getByText("שלום עולם")).toHaveCSS("direction", "rtl");
  await expect(chatHistory(page).locator("pre")).toHaveCSS("direction", "ltr");
  await expect(chatHistory(page).locator(".hljs-keyword").first()).toHaveText("for");
  await button(page, "Copy code").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(code);
});

test("a draft survives a reload, and Enter sends only once composition is over", async ({
  guest,
}) => {
  await messageBox(guest).fill("日本語");
  await guest.reload();
  await messageBox(guest).dispatchEvent("keydown", { key: "Enter", isComposing: true });
  await expect(messageBox(guest)).toHaveValue("日本語");
  await messageBox(guest).press("Enter");
  await expect(messages(guest)).toHaveText([/日本語/]);
  await expect(messageBox(guest)).toBeEmpty();
});

test("a phone counts unread messages, and only announcements are read out", async ({
  instructor,
  newGuest,
}) => {
  const phone = await newGuest("Ada", PHONE);
  await say(instructor, "Just chatting");
  await instructor.getByLabel("Announcement").check();
  await say(instructor, "Open a terminal");

  await expect(phone.locator("[aria-live=polite]")).toHaveText(
    "Announcement from Grace: Open a terminal",
  );
  await expect(phone.getByRole("tabpanel", { name: "Stage" })).toContainText("Open a terminal");
  await expect(tab(phone, "Chat")).toHaveText("Chat2 new");
  await tab(phone, "Chat").tap();
  await expect(messages(phone)).toHaveCount(2);
  await expect(tab(phone, "Chat")).toHaveText("Chat");
});

test("earlier messages load above the reader's place", async ({ host, workshop, newGuest }) => {
  for (let line = 1; line <= 70; line++) {
    await command(host, workshop, { type: "chat", content: `line ${line}.` });
  }
  const page = await newGuest("Ada");
  await expect(page.getByText("line 70.")).toBeInViewport();
  await chatHistory(page).press("Home");
  await button(page, "Show earlier").click();
  await expect(page.getByText("The conversation starts here")).toBeAttached();
  await expect(page.getByText("The conversation starts here")).not.toBeInViewport();
  await expect(page.getByText("line 21.")).toBeInViewport();
  await chatHistory(page).press("Home");
  await expect(page.getByText("line 1.")).toBeInViewport();
  await chatHistory(page).press("End");
  await expect(page.getByText("line 70.")).toBeInViewport();
});

test("a flood of 10,000 is followed, and never moves someone who reads", async ({ newGuest }) => {
  const proxy = new SocketProxy();
  const page = await newGuest("Ada", { prepare: proxy.attach });
  const message = (seq: number) => ({
    id: `m${seq}`,
    seq,
    type: "chat",
    channel: "room",
    sender_id: `u${seq % 3}`,
    sender_name: "Bo",
    sender_role: "attendee",
    content: `flood ${seq}.${"\nmore".repeat(seq % 4)}`,
    created_at: new Date().toISOString(),
  });
  let head = 9_700;
  function flood(upTo: number) {
    while (head < upTo) proxy.inject({ type: "message", seq: ++head, payload: message(head) });
  }

  proxy.injectSnapshot({
    messages: Array.from({ length: head }, (_, index) => message(index + 1)),
  });
  flood(10_000);
  await expect(page.getByText("flood 10000.")).toBeInViewport();
  expect(await messages(page).count()).toBeLessThan(100);

  await chatHistory(page).hover();
  await page.mouse.wheel(0, -250);
  await expect(button(page, "Latest")).toBeVisible();
  const read = page.getByText("flood 9996.");
  // Hovering would wait for it to stand still too, but may scroll back to the end to reach it.
  let place = await read.boundingBox();
  await expect(async () => {
    const before = place;
    await page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
    );
    place = await read.boundingBox();
    expect(place).toEqual(before);
  }).toPass();
  flood(10_200);
  await expect(button(page, "200 new")).toBeVisible();
  expect(await read.boundingBox()).toEqual(place);

  await button(page, "200 new").click();
  await expect(page.getByText("flood 10200.")).toBeInViewport();
});
