import { expect } from "@playwright/test";
import { command, newEmail, PASSWORD, PHONE, post, test } from "./support/fixtures";
import {
  button,
  chooseFromMenu,
  confirm,
  expectAccessible,
  messages,
  say,
  tab,
} from "./support/room";

test("someone changes their name and password, uses a token, and deletes their account", async ({
  instructor,
  workshop,
  newVisitor,
  request,
}) => {
  const page = await newVisitor();
  await post(page, "auth/register", { name: "Lin", email: newEmail(), password: PASSWORD });
  await post(page, "workshops/join", { join_code: workshop.join_code });
  await command(page, workshop, { type: "chat", content: "Hello" });
  await page.goto("/");
  await chooseFromMenu(page, "Your account");

  await page.getByLabel("Your name").fill("Lin Wei");
  await button(page, "Change name").click();
  await expect(page.getByText("Your name was changed")).toBeVisible();
  await page.getByLabel("Present password").fill(PASSWORD);
  await page.getByLabel("New password").fill("a newer password");
  await button(page, "Change password").click();
  await expect(page.getByText("Your password was changed")).toBeVisible();

  await page.getByLabel("Token name").fill("My script");
  await button(page, "Create token").click();
  const headers = { Authorization: `Bearer ${await page.getByLabel("New token").inputValue()}` };
  expect(await (await request.get("/api/v1/auth/me", { headers })).json()).toMatchObject({
    name: "Lin Wei",
  });
  await expectAccessible(page);
  await button(page, "Revoke").click();
  await confirm(page, "Revoke");
  await expect
    .poll(async () => (await request.get("/api/v1/auth/me", { headers })).status())
    .toBe(401);

  await expect(messages(instructor)).toContainText(["Lin"]);
  await page.getByLabel("Your password").fill("a newer password");
  await button(page, "Delete my account").click();
  await confirm(page, "Delete for good");
  await expect(page.getByLabel("Join code")).toBeVisible();
  await expect(messages(instructor)).toHaveText([/Anonymous.*Hello/]);
});

test("a guest goes on as the same person on a phone, and changes their name there", async ({
  instructor,
  guest,
  newVisitor,
}) => {
  await say(guest, "From the laptop");
  await chooseFromMenu(guest, "Use another device");
  const link = await guest.getByLabel("Link", { exact: true }).inputValue();
  await expectAccessible(guest);
  await tab(instructor, "People").click();

  const phone = await newVisitor(PHONE);
  await phone.goto(link);
  await button(phone, "Continue").click();
  await expect(phone.getByRole("link", { name: "Shell basics" })).toBeVisible();
  await chooseFromMenu(phone, "Your details");
  await phone.getByLabel("Your name").fill("Ada L.");
  await button(phone, "Change name").click();
  await expectAccessible(phone);
  await expect(instructor.getByRole("tabpanel", { name: "People" })).toContainText("Ada L.");

  await phone.goto(link);
  await expect(phone.getByRole("alert")).toContainText("has been used");
  await expect(button(phone, "Continue")).toHaveCount(0);
});

test("the admin invites, resets a password, and disables an account @settings", async ({
  newVisitor,
}) => {
  const admin = await newVisitor();
  const page = await newVisitor();
  const email = newEmail();
  // The stack that all tests share has open sign-up. The service's own tests cover the refusals.
  for (const visitor of [admin, page]) {
    await visitor.route("**/auth/options", (route) =>
      route.fulfill({ json: { sign_up: "invitation" } }),
    );
  }
  await post(admin, "auth/login", {
    email: "admin@atelier.local",
    password: process.env.ADMIN_PASSWORD,
  });
  await admin.goto("/");
  await chooseFromMenu(admin, "Administration");
  await expect(admin.getByRole("region", { name: "Right now" })).toContainText("Realtime nodes1");
  await admin.getByLabel("For whom").fill("New tutor");
  await button(admin, "Make an invitation link").click();
  const invitation = await admin.getByLabel("Invitation link").inputValue();

  await page.goto("/register");
  await expect(page.getByRole("heading", { name: "Sign-up is by invitation" })).toBeVisible();
  await page.goto("/register#used-up");
  await expect(page.getByRole("alert")).toContainText("has been used");
  await page.goto(invitation);
  await page.getByLabel("Your name").fill("Tess");
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  const sent = page.waitForRequest("**/auth/register");
  await button(page, "Create account").click();
  expect((await sent).postDataJSON().invitation).toBe(invitation.split("#")[1]);
  await expect(page.getByRole("heading", { name: "My workshops" })).toBeVisible();

  await admin.getByLabel("Search by name or address").fill(email);
  await expect(
    admin.getByRole("region", { name: "List of accounts" }).getByRole("row"),
  ).toHaveCount(2);
  await expectAccessible(admin);
  await button(admin, "Actions for Tess").click();
  await button(admin, "Make a reset link").click();
  await page.goto(await admin.getByLabel("Reset link", { exact: true }).inputValue());
  await page.getByLabel("New password").fill("a newer password");
  await button(page, "Save and sign in").click();
  await expect(page.getByRole("heading", { name: "My workshops" })).toBeVisible();
  await page.goto(await admin.getByLabel("Reset link", { exact: true }).inputValue());
  await expect(page.getByRole("alert")).toContainText("has been used");

  await confirm(admin, "Close");
  await button(admin, "Actions for Tess").click();
  await button(admin, "Disable account").click();
  await confirm(admin, "Disable");
  await expect(admin.getByText("Disabled", { exact: true })).toBeVisible();
  await expect.poll(async () => (await page.request.get("/api/v1/auth/me")).status()).toBe(401);
});

test("the owner's browser signs in while someone at the same address is guessing", async ({
  newVisitor,
}) => {
  const [owner, guesser] = [await newVisitor(), await newVisitor()];
  const email = newEmail();
  await post(owner, "auth/register", { name: "Hedy", email, password: PASSWORD });
  await post(owner, "auth/logout");
  const statuses = [];
  for (let guess = 0; guess < 12; guess++) {
    const data = { email, password: `guess ${guess}` };
    statuses.push((await guesser.request.post("/api/v1/auth/login", { data })).status());
  }
  expect(statuses).toEqual([...Array(10).fill(401), 429, 429]);

  await owner.goto("/sign-in");
  await owner.getByLabel("Email").fill(email);
  await owner.getByLabel("Password").fill(PASSWORD);
  await button(owner, "Sign in").click();
  await expect(owner).not.toHaveURL(/sign-in/);
});
