import { expect, type Locator, type Page } from "@playwright/test";
import { command, PHONE, test } from "./support/fixtures";
import {
  button,
  chooseFromMenu,
  expectAccessible,
  messageBox,
  messages,
  tab,
} from "./support/room";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const CODE =
  "  # sum *.a and *.b\nfor n in __all__:\n\tf(**kw)   # 2**3**4\n\n\\\\nas\\_x <div>&amp; a[0](x)";

const copied = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

async function paste(box: Locator, text: string): Promise<void> {
  await box.evaluate((_, content) => navigator.clipboard.writeText(content), text);
  await box.press("ControlOrMeta+v");
}

/** `innerText` is the text as it is laid out, so it would lack any space that had collapsed. */
async function expectShown(scope: Locator, text: string): Promise<void> {
  await expect.poll(() => scope.innerText()).toContain(text);
}

test("pasted code arrives whole, and becomes a block only on request", async ({ newGuest }) => {
  const ada = await newGuest("Ada", CLIPBOARD);
  const phone = await newGuest("Bo", { ...PHONE, ...CLIPBOARD });
  await tab(phone, "Chat").tap();
  const offer = button(ada, "Make it a code block");

  await paste(messageBox(ada), CODE.replaceAll("\n", "\r\n"));
  await expect(offer).toBeVisible();
  await expect(messageBox(ada)).toHaveValue(CODE);
  await messageBox(ada).press("Enter");
  await expect(offer).toBeHidden();
  await expectShown(messages(phone), CODE);

  await paste(messageBox(ada), "**Why** is this slow?");
  await expect(messageBox(ada)).not.toBeEmpty();
  await expect(offer).toBeHidden();
  await paste(messageBox(ada), CODE);
  await offer.click();
  await messageBox(ada).press("Enter");
  await expectShown(messages(phone).locator("pre"), CODE);
  await expect(messages(phone).locator("strong")).toHaveText("Why");

  await button(messages(phone).last(), "Copy original").tap();
  await expect.poll(() => copied(phone)).toBe(`**Why** is this slow?\n\`\`\`\n${CODE}\n\`\`\``);
  await paste(messageBox(phone), "ls *.txt | wc -l");
  await expect(button(phone, "Make it a code block")).toBeInViewport();
  await expectAccessible(phone);
});

test("pins, questions, replies, help and feedback keep every character", async ({
  instructor,
  guest,
  workshop,
}) => {
  const panel = (name: string) => instructor.getByRole("tabpanel", { name });
  const send = async (page: Page, body: object) => (await command(page, workshop, body)).result?.id;

  const message_id = await send(guest, { type: "chat", content: CODE });
  await send(instructor, { type: "message_pin", message_id });
  await expectShown(instructor.getByRole("region", { name: "Pinned messages" }), CODE);

  const question_id = await send(guest, { type: "question", content: CODE });
  await send(instructor, { type: "question_answer", question_id, content: `Try\n${CODE}` });
  await send(instructor, { type: "question_highlight", question_id });
  await expectShown(guest.getByRole("region", { name: "Being answered now" }), CODE);
  await tab(instructor, "Q&A").click();
  await expectShown(panel("Q&A"), CODE);
  await button(instructor, "1 reply").click();
  await expectShown(instructor.getByRole("log", { name: "Replies so far" }), `Try\n${CODE}`);

  await send(guest, { type: "help_request", content: CODE });
  await tab(instructor, "Help").click();
  await expectShown(panel("Help"), CODE.replaceAll("\n", " ↵ "));
  await button(instructor, "Claim Ada").click();
  await expectShown(instructor.getByRole("region", { name: "Note", exact: true }), CODE);

  await chooseFromMenu(instructor, "Ask for feedback");
  const worked = guest.getByLabel("One thing that worked");
  await worked.focus();
  await guest.keyboard.insertText("x".repeat(2_001));
  await expect(worked).toHaveValue("x".repeat(2_001));
  await worked.fill(CODE);
  await button(guest, "Send anonymously").click();
  await button(instructor, "Show 1 new").click();
  await expectShown(panel("Feedback"), CODE);
});
