import { expect } from "@playwright/test";
import { newEmail, PASSWORD, test } from "./support/fixtures";
import { controlStack } from "./support/globalSetup";
import { button, chooseFromMenu, confirm, messageBox, messages, say } from "./support/room";

test("a workshop runs from sign-up to its end, and outlives a restart @restart @basic", async ({
  newVisitor,
}) => {
  test.slow();
  const [instructor, guest] = [await newVisitor(), await newVisitor()];
  const email = newEmail();
  const conversation = [/Ada.*Hello from the back row/, /Grace.*Welcome, Ada/];

  await test.step("the instructor registers, creates a workshop and starts it", async () => {
    await instructor.goto("/register?next=/new");
    await instructor.getByLabel("Your name").fill("Grace");
    await instructor.getByLabel("Email").fill(email);
    await instructor.getByLabel("Password").fill(PASSWORD);
    await button(instructor, "Create account").click();
    await instructor.getByLabel("Title").fill("Shell basics");
    await instructor.keyboard.press("Enter");
    await button(instructor, "Start").click();
    await expect(instructor.getByRole("banner")).toContainText("Live");
  });

  await test.step("a guest joins by the link, and they chat", async () => {
    await guest.goto(await instructor.getByLabel("Join link").inputValue());
    await guest.getByLabel("Your name").fill("Ada");
    await button(guest, "Join").click();
    await say(guest, "Hello from the back row");
    await expect(messages(instructor)).toHaveCount(1);
    await say(instructor, "Welcome, Ada");
    await expect(messages(guest)).toHaveText(conversation);
  });

  await test.step("the instructor ends it, and the room is read-only", async () => {
    await button(instructor, "End").click();
    await confirm(instructor, "End workshop");
    await expect(guest.getByRole("heading", { name: "This workshop has ended" })).toBeVisible();
    await expect(messageBox(guest)).toBeHidden();
  });

  await test.step("the whole stack restarts, and an open page comes back by itself", async () => {
    await controlStack("stop");
    await expect(guest.getByText("Reconnecting…")).toBeVisible();
    await controlStack("start");
    await expect(guest.getByText("Reconnecting…")).toBeHidden({ timeout: 40_000 });
  });

  await test.step("everything is still there", async () => {
    await guest.reload();
    await expect(messages(guest)).toHaveText(conversation);
    await chooseFromMenu(instructor, "Sign out");
    await instructor.getByRole("link", { name: "Sign in" }).click();
    await instructor.getByLabel("Email").fill(email);
    await instructor.getByLabel("Password").fill(PASSWORD);
    await button(instructor, "Sign in").click();
    await instructor.getByRole("link", { name: "Shell basics" }).click();
    await expect(instructor.getByRole("banner")).toContainText("Ended");
    await expect(messages(instructor)).toHaveText(conversation);
  });
});
