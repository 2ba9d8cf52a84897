import { readFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import { command, PHONE, post, test } from "./support/fixtures";
import { RequestLog, SCENES } from "./support/requestLog";
import { button, downloaded, expectAccessible, tab } from "./support/room";
import { SocketProxy } from "./support/socketProxy";

const questions = (page: Page) =>
  page.getByRole("region", { name: "Questions" }).getByRole("article");
const stage = (page: Page) => page.getByRole("region", { name: "Stage" });

test("through a whole lesson, a page makes the requests that the benchmark makes", async ({
  host,
  workshop,
  newVisitor,
}) => {
  const run = async (body: object) => (await command(host, workshop, body)).result?.id;
  await post(host, `workshops/${workshop.id}/start`);
  await post(await newVisitor(), "auth/guest", { join_code: workshop.join_code, name: "Otto" });
  const ids: string[] = [];
  for (let number = 1; number <= 160; number++) {
    ids.push(await run({ type: "question", content: `Number ${number}?` }));
  }
  await run({ type: "poll_create", question: "Tea?", options: ["Green", "Black"], open: true });

  const staff = await RequestLog.of(host, workshop);
  await staff.scene("staff_open_room", async () => {
    await host.goto(`/w/${workshop.id}`);
    await expect(stage(host)).toContainText("Tea?");
  });

  const ada = await newVisitor();
  const proxy = new SocketProxy();
  await proxy.attach(ada);
  const log = await RequestLog.of(ada, workshop);
  const green = stage(ada).getByRole("button", { name: "Green" });

  await log.scene("join", async () => {
    await ada.goto(`/j/${workshop.join_code}`);
    await ada.getByLabel("Your name").fill("Ada");
    await button(ada, "Join").click();
    await expect(green).toBeVisible();
  });
  await log.scene("vote", async () => {
    await green.click();
    await expect(stage(ada)).toContainText("Counted.");
  });
  await command(ada, workshop, { type: "question_upvote", question_id: ids[0] });
  await log.scene("open_room", async () => {
    await ada.reload();
    await expect(stage(ada)).toContainText("Counted.");
  });
  await log.scene("open_polls", async () => {
    await Promise.all([ada.waitForResponse(/polls\?/), tab(ada, "Polls").click()]);
  });
  await log.scene("open_questions", async () => {
    await tab(ada, "Q&A").click();
    const upvote = questions(ada).first().getByRole("button", { name: "Upvote" });
    await expect(upvote).toHaveAttribute("aria-pressed", "true");
  });
  await log.scene("upvotes", async () => {
    // These are in neither the first page nor the snapshot.
    for (const question_id of ids.slice(102, 105))
      await run({ type: "question_upvote", question_id });
    await expect(questions(ada).nth(3)).toContainText("Number 105?");
  });
  await log.scene("exercise", async () => {
    const exercise_id = await run({ type: "exercise_create", title: "Count", solution: "wc -l" });
    await run({ type: "exercise_start", exercise_id });
    await expect(stage(ada)).toContainText("Count");
    await run({ type: "exercise_end", exercise_id });
    await run({ type: "exercise_reveal", exercise_id });
    await expect(stage(ada)).toContainText("wc -l");
  });
  let resource_id = "";
  await log.scene("present_slides", async () => {
    const content = `# First slide\n\n---\n\n# Second slide\n\n${"Words. ".repeat(3_000)}`;
    resource_id = await run({ type: "resource_create", kind: "markdown", title: "Deck", content });
    await run({ type: "slide_change", resource_id, page: 1 });
    await expect(stage(ada)).toContainText("First slide");
  });
  await log.scene("turn_slide", async () => {
    await run({ type: "slide_change", resource_id, page: 2 });
    await expect(stage(ada)).toContainText("Second slide");
  });

  await run({ type: "teams_shuffle", size: 2 });
  await log.scene("open_team_chat", async () => {
    await tab(ada, "Team").click();
    await expect(ada.getByRole("tabpanel", { name: "Team" })).toContainText(/Otto.*Ada/);
  });
  await log.scene("shuffle", async () => {
    await run({ type: "teams_shuffle", size: 3, call_url: "https://call.example/{n}" });
    await expect(ada.getByRole("link", { name: "Team call" })).toBeVisible();
    await expect(ada.getByRole("tabpanel", { name: "Team" })).toContainText(/Otto.*Ada/);
  });
  await log.scene("reconnect", async () => {
    await tab(ada, "Q&A").click();
    await expect(questions(ada).nth(3)).toContainText("Number 105?");
    const dialled = proxy.dialled.length;
    await proxy.drop();
    await run({ type: "question_upvote", question_id: ids[105] });
    await expect(questions(ada).nth(4)).toContainText("Number 106?");
    expect(proxy.dialled).toHaveLength(dialled + 1);
  });
  await log.scene("ask_for_help", async () => {
    await tab(ada, "Help").click();
    await ada.getByLabel("What is wrong?").fill("It hangs");
    await button(ada, "Ask for help").click();
    await expect(ada.getByRole("region", { name: "Note" })).toContainText("It hangs");
  });
  await log.scene("end", async () => {
    await post(host, `workshops/${workshop.id}/end`);
    await expect(ada.getByText("This request is closed.")).toBeVisible();
    await expect(button(ada, "Download the notes")).toBeVisible();
  });
  await log.scene("download_notes", async () => {
    expect(await downloaded(ada, button(ada, "Download the notes"))).toContain("Number 160?");
  });
  await staff.scene("staff_lesson", () => expect(button(host, "Download the notes")).toBeVisible());

  expect([...log.played, ...staff.played].toSorted()).toEqual(Object.keys(SCENES).toSorted());
});

test("a question that rises further down the list is loaded when the reader asks", async ({
  host,
  workshop,
  newGuest,
}) => {
  const ids: string[] = [];
  for (let number = 1; number <= 160; number++) {
    const ack = await command(host, workshop, { type: "question", content: `Number ${number}?` });
    ids.push(ack.result.id);
  }
  const proxy = new SocketProxy();
  const ada = await newGuest("Ada", { prepare: proxy.attach });
  await tab(ada, "Q&A").click();
  await expect(questions(ada).first()).toContainText("Number 1?");

  // Only its count comes, as for a question that the server does not rank at the top.
  proxy.inject({ type: "question_votes", seq: 20_000, payload: { votes: { [`${ids[104]}`]: 1 } } });
  await button(ada, "Update the list").click();
  await expect(questions(ada).first()).toContainText("Number 105?");
  await expect(button(ada, "Update the list")).toBeHidden();
});

for (const [screen, options] of Object.entries({ phone: PHONE, desktop: {} })) {
  test(`on a ${screen}, a download waits as it is told, tries again, and says if it fails`, async ({
    host,
    workshop,
    newGuest,
  }) => {
    await post(host, `workshops/${workshop.id}/start`);
    const ada = await newGuest("Ada", { ...options, prepare: (page) => page.clock.install() });
    await post(host, `workshops/${workshop.id}/end`);
    // It comes in above the button, and would move it.
    await expect(button(ada, "Send anonymously")).toBeVisible();
    const notes = button(ada, "Download the notes");
    const busy = (seconds: number) =>
      ada.route(
        "**/export",
        (route) =>
          route.fulfill({
            status: 503,
            headers: { "Retry-After": String(seconds) },
            json: { code: "overloaded", reason: "too_many_at_once", detail: "Too many." },
          }),
        { times: 1 },
      );

    await busy(600);
    await notes.click();
    await expect(
      ada.getByRole("alert").filter({ hasText: "The download failed." }),
    ).toBeInViewport();
    await expectAccessible(ada);

    await busy(50);
    await notes.click();
    const waiting = ada.getByText("Atelier is busy. Still trying…");
    await expect(waiting).toBeInViewport();
    await expect(notes).toBeDisabled();
    const saving = ada.waitForEvent("download");
    await ada.clock.fastForward(52_000);
    const file = await saving;
    expect(file.suggestedFilename()).toBe("Shell basics.md");
    expect(await readFile(await file.path(), "utf8")).toContain("# Shell basics");
    await expect(waiting).toBeHidden();
  });
}
