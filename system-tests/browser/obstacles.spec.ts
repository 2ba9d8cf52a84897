import { expect, type Page } from "@playwright/test";
import { command, PHONE, post, test } from "./support/fixtures";
import { button, confirm, expectAccessible, messageBox, tab } from "./support/room";

async function idOf(page: Page): Promise<string> {
  return (await (await page.request.get("/api/v1/auth/me")).json()).id;
}

test("a removed guest is told so after a reload, and can then be banned", async ({
  instructor,
  workshop,
  newGuest,
}) => {
  const guest = await newGuest("Ada", PHONE);
  await command(instructor, workshop, { type: "remove", user_id: await idOf(guest) });
  await guest.reload();
  await expect(guest.getByText("Its staff removed you")).toBeVisible();
  await expectAccessible(guest);

  await tab(instructor, "Moderate").click();
  await expect(button(instructor, "Ban Ada")).toBeVisible();
  await expectAccessible(instructor);
  await button(instructor, "Ban Ada").click();
  await confirm(instructor, "Ban");
  await expect(instructor.getByRole("list", { name: "Muted and banned" })).toContainText("Ada");
  await guest.reload();
  await expect(guest.getByText("Its staff banned you")).toBeVisible();
  await guest.goto(`/j/${workshop.join_code}`);
  await expect(guest.getByText("The staff have banned you")).toBeVisible();
});

test("a locked room says so in place of its form", async ({ host, workshop, newVisitor }) => {
  await command(host, workshop, { type: "lock" });
  const page = await newVisitor(PHONE);
  await page.goto(`/j/${workshop.join_code}`);
  await expect(page.getByText("This workshop is locked")).toBeVisible();
  await expect(page.getByLabel("Your name")).toHaveCount(0);
  await expectAccessible(page);
  await command(host, workshop, { type: "unlock" });
  await button(page, "Check again").click();
  await expect(page.getByLabel("Your name")).toBeVisible();
});

test("a guest instructor is told that a copy takes an account", async ({
  host,
  workshop,
  guest,
}) => {
  await command(host, workshop, {
    type: "role_set",
    user_id: await idOf(guest),
    role: "instructor",
  });
  await guest.goto(`/w/${workshop.id}/duplicate`);
  await expect(guest.getByRole("heading", { name: "takes an account" })).toBeVisible();
});

test("a guest's calendar entry leads into the room on any device", async ({
  workshop,
  guest,
  newVisitor,
}) => {
  const entry = await guest.request.get(`/api/v1/workshops/${workshop.id}/calendar.ics`);
  const link = /^URL:(\S+)/m.exec((await entry.text()).replaceAll("\r\n ", ""))?.[1] ?? "";
  await guest.goto(link);
  await expect(messageBox(guest)).toBeVisible();

  const phone = await newVisitor(PHONE);
  await phone.goto(`/w/${workshop.id}`);
  await expect(phone.getByRole("heading", { name: "Joined as a guest?" })).toBeVisible();
  await expectAccessible(phone);
  await phone.goto(link);
  await phone.getByLabel("Your name").fill("Ada");
  await expectAccessible(phone);
  await button(phone, "Join").click();
  await expect(phone.getByRole("tablist")).toBeVisible();
});

test("a muted guest can answer the staff once", async ({ host, workshop, guest }) => {
  const user_id = await idOf(guest);
  await command(host, workshop, { type: "mute", user_id });
  await command(host, workshop, { type: "direct_message", user_id, content: "Is all well?" });
  await tab(guest, "Private").click();
  const box = guest.getByLabel("Private note", { exact: true });
  await box.fill("Yes, sorry");
  await expectAccessible(guest);
  await box.press("Enter");
  await expect(guest.getByRole("log", { name: "Private note" })).toContainText("Yes, sorry");
  await expect(box).toHaveCount(0);
});

test("a form names a field by its label, and an outline its faulty line", async ({
  instructor,
}) => {
  await tab(instructor, "Agenda").click();
  await button(instructor, "Add items").click();
  const outline = instructor.getByLabel("One item a line");
  await outline.fill(`Pipes\n\n${"x".repeat(121)}`);
  await button(instructor, "Add").click();
  await expect(outline).toHaveAccessibleDescription(/^Line 3 is too long/);
  await expectAccessible(instructor);
  await outline.fill("Loops\nLunch (1 h)");
  await button(instructor, "Add").click();
  const agenda = instructor.getByRole("tabpanel", { name: "Agenda" });
  await expect(agenda.getByRole("listitem")).toHaveText([/Loops/, /Lunch.*(60 min|1 h)/]);

  await tab(instructor, "Exercises").click();
  await button(instructor, "New exercise").click();
  await instructor.getByLabel("Title").fill("Count lines");
  await button(instructor, "Add a hint").click();
  await instructor.getByLabel("Hint 2").fill("x".repeat(10_001));
  await button(instructor, "Save as a draft").click();
  await expect(instructor.getByRole("alert")).toContainText("Check “Hint 2”. Use at most");
  await expect(instructor.getByLabel("Hint 2")).toBeFocused();
  await expectAccessible(instructor);
});

test("a poll's options and a cue's note show their errors where they were typed", async ({
  instructor,
}) => {
  async function expectError(label: string, text: RegExp) {
    const input = instructor.getByLabel(label, { exact: true });
    await expect(input).toHaveAccessibleDescription(text);
    await expect(input).toBeFocused();
    await expect(instructor.locator("[aria-invalid=true]:visible")).toHaveCount(1);
  }
  const option = (number: number) => instructor.getByLabel(`Option ${number}`, { exact: true });
  await tab(instructor, "Polls").click();
  await button(instructor, "New poll").click();
  await instructor.getByLabel("Question", { exact: true }).fill("Which shell?");
  await option(2).fill("Bash");
  await button(instructor, "Save draft").click();
  await expectError("Option 1", /2 /);

  // The empty first option is not sent, so the server counts differently.
  await button(instructor, "Add an option").click();
  await option(3).fill("z".repeat(201));
  await button(instructor, "Save draft").click();
  await expectError("Option 3", /200/);
  await option(3).fill("Bash ");
  await button(instructor, "Save draft").click();
  await expectError("Option 3", /are the same/);
  await expectAccessible(instructor);

  await tab(instructor, "Agenda").click();
  await instructor.getByLabel("A note for the next cue").fill("z".repeat(5000));
  await button(instructor, "Take a break").click();
  await expectError("A note for the next cue", /at most/);
});

test("a page that could not reach the server recovers by itself", async ({ host, workshop }) => {
  await host.route("**/api/v1/**", (route) => route.abort());
  await host.goto(`/w/${workshop.id}`);
  await expect(host.getByRole("alert")).toContainText("cannot be reached");
  await host.unrouteAll();
  await expect(messageBox(host)).toBeVisible({ timeout: 15_000 });
});

// In a page of its own, since the fixtures take the failed script for a fault.
test("a tab that was first opened offline recovers by itself", async ({ workshop, page }) => {
  await post(page, "auth/guest", { join_code: workshop.join_code, name: "Ada" });
  await page.goto(`/w/${workshop.id}`);
  await messageBox(page).fill("Half a thought");
  await page.context().setOffline(true);
  await tab(page, "Private").click();
  await expect(page.getByText("This part could not be shown")).toBeVisible();
  await page.context().setOffline(false);
  await expect(page.getByRole("heading", { name: "Write to the staff" })).toBeVisible({
    timeout: 15_000,
  });
  await tab(page, "Chat").click();
  await expect(messageBox(page)).toHaveValue("Half a thought");
});
