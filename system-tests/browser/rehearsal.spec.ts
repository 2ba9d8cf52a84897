import { expect, type Page } from "@playwright/test";
import { newEmail, PASSWORD, PHONE, test } from "./support/fixtures";
import { HALF_SCREEN, LAPTOP, photograph, SLIDES, WALL } from "./support/rehearsal";
import {
  button,
  chooseFromMenu,
  confirm,
  downloaded,
  expectAccessible,
  messages,
  say,
  tab,
} from "./support/room";

const stage = (page: Page) => page.locator('section[aria-label="Stage"]');
const needs = (page: Page) => page.getByRole("navigation", { name: "Needs you" });
const region = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

test("shell basics is taught from sign-up to the report, through the pages alone", async ({
  newVisitor,
}) => {
  test.slow();
  const instructor = await newVisitor(LAPTOP);
  const helper = await newVisitor(LAPTOP);
  const half = await newVisitor(HALF_SCREEN);
  const phone = await newVisitor(PHONE);
  const everyone: Record<string, Page> = { instructor, helper, half, phone };

  await test.step("the instructor signs up and goes live", async () => {
    await instructor.goto("/");
    await photograph("01-welcome", { instructor });
    await instructor.goto("/register?next=/new");
    await instructor.getByLabel("Your name").fill("Grace");
    await instructor.getByLabel("Email").fill(newEmail());
    await instructor.getByLabel("Password").fill(PASSWORD);
    await photograph("02-register", { instructor });
    await instructor.keyboard.press("Enter");
    await instructor.getByLabel("Title").fill("Shell basics");
    await photograph("03-new", { instructor });
    await instructor.keyboard.press("Enter");
    await button(instructor, "Start").click();
    await expect(instructor.getByRole("banner")).toContainText("Live");
  });

  const opening = instructor.context().waitForEvent("page");
  await chooseFromMenu(instructor, "Open projector view");
  const projector = await opening;
  await projector.setViewportSize(WALL);
  everyone.projector = projector;

  await test.step("guests come in with one field and one click, and one is made a helper", async () => {
    const link = await instructor.getByLabel("Join link").inputValue();
    for (const [page, name] of [
      [helper, "Hedy"],
      [half, "Bo"],
      [phone, "Ada"],
    ] as const) {
      await page.goto(link);
      await page.getByLabel("Your name").fill(name);
      if (page === phone) await photograph("04-join", { phone });
      await button(page, "Join").click();
      await expect(page.getByRole("tablist")).toBeVisible();
    }
    await tab(instructor, "People").click();
    await button(instructor, "Actions for Hedy").click();
    await button(instructor, "Make moderator").click();
    await expect(tab(helper, "Moderate")).toBeVisible();
    await say(helper, "Welcome! Open a terminal beside this page.");
    await tab(half, "Chat").click();
    await expect(messages(half)).toHaveText([/Hedy.*Open a terminal/]);
    await photograph("05-arrived", everyone);
  });

  await test.step("everyone follows the agenda and the slides", async () => {
    await tab(instructor, "Agenda").click();
    await button(instructor, "Add items").click();
    await instructor.getByLabel("One item a line").fill("Pipes (25 min)\nBreak (10 min)\nLoops");
    await button(instructor, "Add").click();
    await button(instructor, "Begin").click();
    await button(instructor, "Type along").click();
    await tab(instructor, "Resources").click();
    await photograph("06-resources", { instructor });
    await button(stage(instructor), "Markdown slides").click();
    await instructor.getByRole("dialog").getByLabel("Title").fill("Shell basics");
    await instructor.getByRole("dialog").locator("textarea").fill(SLIDES);
    await photograph("06-deck", { instructor });
    await confirm(instructor, "Save");
    await button(stage(instructor), "Present").click();
    await button(instructor, "Next slide").click();
    await tab(half, "Stage").click();
    for (const page of [half, phone, projector]) {
      await expect(page.getByRole("heading", { name: "Pipes" })).toBeVisible();
    }
    await expect(tab(instructor, "Resources")).toHaveAttribute("aria-selected", "true");
    await photograph("07-slides", everyone);
  });

  await test.step("a question rises, and is answered for the room", async () => {
    await tab(phone, "Q&A").tap();
    await phone.getByLabel("Your question").fill("Why does `uniq` need `sort` first?");
    await phone.getByLabel("Your question").press("Control+Enter");
    await tab(half, "Q&A").click();
    await half.getByRole("button", { name: "Upvote" }).click();
    await needs(instructor)
      .getByRole("button", { name: /Why does uniq/ })
      .click();
    await expect(instructor.getByRole("button", { name: "Upvote" })).toHaveText("Upvote 1");
    await button(instructor, "Answer live").click();
    await expect(projector.getByRole("main")).toContainText("need sort first");
    await photograph("08-question", everyone);
    await button(instructor, "Answered").click();
  });

  await test.step("a quiz is answered and revealed", async () => {
    await tab(instructor, "Polls").click();
    await button(instructor, "New poll").click();
    await instructor.getByLabel("Question", { exact: true }).fill("Which command counts lines?");
    await instructor.getByLabel("Option 1", { exact: true }).fill("ls -l");
    await instructor.getByLabel("Option 2", { exact: true }).fill("wc -l");
    await instructor.getByLabel("Correct: option 2").check();
    await photograph("09-new-poll", { instructor });
    await button(instructor, "Save draft").click();
    // The poll takes the one to the stage, and leaves the other to finish her sentence.
    await phone.getByLabel("Your question").fill("And what about");
    await button(instructor.getByRole("tabpanel", { name: "Polls" }), "Open").click();
    await stage(half).getByRole("button", { name: /^wc/ }).click();
    await expect(stage(half)).toContainText("Counted");
    await expect(tab(phone, "Stage")).toContainText(/\d new/);
    await expect(phone.getByLabel("Your question")).toBeFocused();
    await tab(phone, "Stage").tap();
    await photograph("10-poll", everyone);
    await stage(phone).getByRole("button", { name: /^ls/ }).tap();
    await expect(stage(phone)).toContainText("Counted");
    await button(stage(instructor), "Close voting").click();
    await expect(stage(instructor)).toContainText("Closed");
    await button(stage(instructor), "Reveal answer").click();
    await expect(stage(half)).toContainText(/2 votes · 50% correct/);
    await photograph("11-revealed", everyone);
    await button(stage(instructor), "Take down").click();
  });

  await test.step("one attendee finishes the exercise, and the other gets stuck", async () => {
    await tab(instructor, "Exercises").click();
    await button(instructor, "New exercise").click();
    await instructor.getByLabel("Title").fill("Count the files");
    await instructor.getByLabel("Code language").fill("bash");
    await instructor.getByLabel("Instructions").fill("How many files are here? Use a **pipe**.");
    await instructor.getByLabel("Hint 1").fill("`wc -l` counts lines.");
    await instructor.getByLabel("Solution").fill("ls | wc -l");
    await button(instructor, "Save as a draft").click();
    await button(instructor, "Start exercise").click();
    await button(instructor.getByRole("dialog"), "Start").click();
    await button(half, "Submit text or code").click();
    await half.getByLabel("Your answer").fill("ls | wc -l");
    await button(half, "Submit").click();
    await button(phone, "Stuck").tap();
    await expect(button(region(instructor, "Board"), "1 Stuck")).toBeVisible();
    await expect(button(region(instructor, "Board"), "1 Done")).toBeVisible();
    await photograph("12-exercise", everyone);
  });

  await test.step("the helper sees her through", async () => {
    await expect(needs(instructor)).toHaveText(/^1 stuck2\d min left$/);
    await button(phone, "Call a helper").tap();
    await phone.getByLabel("What is wrong?").fill("bash: wcl: command not found");
    await button(phone, "Ask for help").tap();
    await button(needs(helper), "1 waiting for help").click();
    await expect(button(helper, "Claim Ada")).toBeVisible();
    await expectAccessible(instructor);
    await photograph("13-waiting", { instructor, helper, phone });
    await button(helper, "Claim Ada").click();
    await helper.getByLabel("Help thread", { exact: true }).fill("It is `wc -l`, with a space.");
    await button(helper.getByRole("tabpanel", { name: "Help" }), "Send").click();
    await expect(phone.getByRole("tabpanel", { name: "Help" })).toContainText("with a space");
    await photograph("14-helped", { helper, phone });
    await button(helper, "Resolve").click();
    await tab(phone, "Stage").tap();
    await button(phone, "Done").tap();
    await expect(button(region(instructor, "Board"), "2 Done")).toBeVisible();
    await button(region(instructor, "Exercise"), "End now").click();
    await button(region(instructor, "Exercise"), "Take down").click();
  });

  await test.step("the room takes a break", async () => {
    await tab(instructor, "Agenda").click();
    await button(instructor, "Next item").click();
    await expect(region(phone, "Break")).toContainText("Loops");
    await photograph("15-break", everyone);
  });

  await test.step("it ends with feedback, notes and the report", async () => {
    await button(instructor, "End").click();
    await confirm(instructor, "End workshop");
    await phone.getByLabel("One thing that worked").fill("Help came quickly");
    await photograph("16-ended", everyone);
    await button(phone, "Send anonymously").tap();
    await expect(phone.getByText("Thank you")).toBeVisible();
    expect(await downloaded(half, button(half, "Download the notes"))).toContain("`uniq`");
    await instructor.getByRole("link", { name: "See the report" }).click();
    await expect(region(instructor, "Feedback")).toContainText("Help came quickly");
    await expect(region(instructor, "Exercises")).toContainText("1 got stuck");
    await photograph("17-report", { instructor });
  });
});
