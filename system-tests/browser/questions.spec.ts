import { expect, type Page } from "@playwright/test";
import { command, PHONE, test } from "./support/fixtures";
import { button, confirm, expectAccessible, tab } from "./support/room";
import { SocketProxy } from "./support/socketProxy";

const list = (page: Page) => page.getByRole("region", { name: "Questions" });
const rows = (page: Page) => list(page).getByRole("article");
const row = (page: Page, text: string) => rows(page).filter({ hasText: text });
const upvote = (page: Page, text: string) =>
  row(page, text).getByRole("button", { name: "Upvote" });

async function write(page: Page, label: string, text: string): Promise<void> {
  await page.getByLabel(label).fill(text);
  await page.getByLabel(label).press("Control+Enter");
}

test("an anonymous question is approved, upvoted and answered", async ({
  instructor,
  newGuest,
}) => {
  const ada = await newGuest("Ada", PHONE);
  await tab(instructor, "Q&A").click();
  await instructor.getByLabel("Approve questions first").click();
  await tab(ada, "Q&A").tap();
  await expect(ada.getByLabel("Waiting (0)")).toBeVisible();
  await ada.getByLabel("Ask anonymously").check();
  await write(ada, "Your question", "What is a pipe?");
  await expect(rows(ada)).toHaveText([/Anonymous.*Yours.*Awaits approval.*What is a pipe\?/]);

  await instructor.getByLabel("Waiting (1)").check();
  await button(instructor, "Mute the author").click();
  await expect(ada.getByRole("tabpanel", { name: "Q&A" })).toContainText(
    "The staff have muted you.",
  );
  await button(instructor, "Unmute the author").click();
  await button(row(instructor, "pipe"), "Approve").click();
  await instructor.getByLabel("Approve questions first").click();
  await upvote(ada, "pipe").tap();
  await expect(upvote(instructor, "pipe")).toHaveText("Upvote 1");
  await ada.reload();
  await expect(upvote(ada, "pipe")).toHaveAttribute("aria-pressed", "true");
  await expect(row(ada, "pipe")).toContainText("Yours");

  await button(ada, "Reply").tap();
  await write(ada, "Your reply", "I mean the | sign");
  await button(instructor, "1 reply").click();
  await write(instructor, "Your reply", "It joins two programs");
  await expect(ada.getByRole("log", { name: "Replies" }).getByRole("article")).toHaveText([
    /Anonymous.*I mean/,
    /Grace.*It joins/,
  ]);
  await expectAccessible(ada);
  await expect(instructor.getByRole("tabpanel", { name: "Q&A" })).not.toContainText("Ada");

  await button(instructor, "All questions").click();
  await button(instructor, "Answer live").click();
  await tab(ada, "Stage").tap();
  await expect(ada.getByRole("region", { name: "Being answered now" })).toContainText("pipe");
  await expectAccessible(instructor);
  await button(instructor, "Answered").click();
  await expect(ada.getByRole("region", { name: "Being answered now" })).toBeHidden();
  await instructor.getByLabel("Unanswered", { exact: true }).check();
  await expect(list(instructor)).toContainText("No unanswered questions");
});

test("a latecomer pages through, and sees an old question rise", async ({
  host,
  workshop,
  newGuest,
}) => {
  const ids: string[] = [];
  for (let number = 1; number <= 160; number++) {
    const ack = await command(host, workshop, { type: "question", content: `Number ${number}?` });
    ids.push(ack.result.id);
  }
  const ada = await newGuest("Ada");
  await tab(ada, "Q&A").click();
  await expect(rows(ada).first()).toContainText("Number 1?");

  // It is in neither the first page nor the snapshot.
  await command(host, workshop, { type: "question_upvote", question_id: ids[104] });
  await expect(rows(ada).first()).toContainText("Number 105?");

  await list(ada).press("End");
  await button(ada, "Show more").click();
  await expect(button(ada, "Show more")).toBeHidden();
  await expect(async () => {
    await list(ada).press("End");
    await expect(row(ada, "Number 160?")).toBeInViewport({ timeout: 1_000 });
  }).toPass();

  await command(host, workshop, { type: "question_approval_set", approval: true });
  await expect(ada.getByLabel("Waiting (0)")).toBeVisible();
  await write(ada, "Your question", "Never mind");
  await button(ada, "Withdraw").click();
  await confirm(ada, "Withdraw");
  await expect(ada.getByLabel("Waiting (0)")).toBeVisible();
  await expect(list(ada)).not.toContainText("Never mind");
});

test("among 10,000 questions, votes never move someone who reads", async ({ newGuest }) => {
  const proxy = new SocketProxy();
  const ada = await newGuest("Ada", { prepare: proxy.attach });
  await tab(ada, "Q&A").click();
  await expect(list(ada)).toContainText("No questions yet");
  let seq = 20_000;
  const send = (type: string, payload: object) => proxy.inject({ type, seq: ++seq, payload });
  const question = (number: number) => ({
    id: `q${number}`,
    seq: number,
    type: "question",
    channel: "questions",
    sender_id: "u",
    sender_name: "Bo",
    sender_role: "attendee",
    content: `Number ${number}?`,
    created_at: new Date().toISOString(),
    status: "open",
    votes: 0,
    answer_count: 0,
  });
  const latest = Array.from({ length: 9_800 }, (_, index) => question(index + 1));
  proxy.injectSnapshot({ questions: { approval: false, highlighted: null, latest } });
  for (let number = 9_801; number <= 10_000; number++) send("message", question(number));
  send("question_votes", { votes: { q10000: 2 } });
  await expect(rows(ada).first()).toContainText("Number 10000?");
  expect(await rows(ada).count()).toBeLessThan(50);

  await list(ada).evaluate((element) => element.scrollTo(0, 400));
  await row(ada, "Number 6?").hover();
  const place = await row(ada, "Number 6?").boundingBox();
  send("question_votes", { votes: { q9000: 7, q6: 3 } });
  await expect(upvote(ada, "Number 6?")).toHaveText("Upvote 3");
  expect(await row(ada, "Number 6?").boundingBox()).toEqual(place);

  await button(ada, "Update the list").click();
  await expect(row(ada, "Number 9000?")).toBeInViewport();
});
