import { randomUUID } from "node:crypto";
import { expect, type Page } from "@playwright/test";
import { newEmail, test } from "./support/fixtures";
import { button, expectAccessible, messageBox } from "./support/room";

async function atProvider(page: Page, subject: string, email: string, verified = true) {
  await button(page, "Sign in with Campus").click();
  await page.getByLabel("Subject").fill(subject);
  await page.getByLabel("Address").fill(email);
  await page.getByLabel("Verified").setChecked(verified);
}

const me = async (page: Page) => (await page.request.get("/api/v1/auth/me")).json();

test("the provider's subject is the identity, and never the address @settings", async ({
  host,
  workshop,
  newVisitor,
  baseURL,
}) => {
  const headers = { Origin: baseURL ?? "" };
  await host.request.patch(`/api/v1/workshops/${workshop.id}`, {
    data: { access: "account" },
    headers,
  });
  const grace = await me(host);
  const subject = randomUUID();
  const page = await newVisitor();

  await page.goto(`/j/${workshop.join_code}`);
  await page.getByRole("link", { name: "Sign in to join" }).click();
  await expect(button(page, "Sign in with Campus")).toBeVisible();
  await expectAccessible(page);
  await atProvider(page, subject, grace.email);
  const returning = page.waitForRequest(/auth\/sso\?code=/);
  await button(page, "Continue").click();
  await button(page, "Join").click();
  await expect(page.getByRole("tablist")).toBeVisible();
  const sam = await me(page);
  expect(sam).toMatchObject({ name: "Sam Okoro", guest: false, has_password: false });
  expect(sam.id).not.toBe(grace.id);

  const other = await newVisitor();
  await other.goto((await returning).url());
  await expect(other.getByRole("alert")).toContainText("did not work");
  await atProvider(other, subject, newEmail());
  await button(other, "Continue").click();
  await expect(other.getByRole("link", { name: "Shell basics" })).toBeVisible();
  expect((await me(other)).id).toBe(sam.id);
});

test("a refusal, there or here, ends on the sign-in page with its reason @settings", async ({
  newVisitor,
}) => {
  const page = await newVisitor();
  await page.goto("/sign-in");
  await atProvider(page, "", "");
  await button(page, "Deny").click();
  await expect(page.getByRole("alert")).toContainText("did not work");

  for (const [email, verified] of [
    [newEmail(), false],
    ["sam@elsewhere.test", true],
  ] as const) {
    await page.context().clearCookies();
    await atProvider(page, randomUUID(), email, verified);
    await button(page, "Continue").click();
    await expect(page.getByRole("alert")).toContainText("not one that may sign in here");
  }
  expect((await me(page)).code).toBe("unauthenticated");
});

test("a guest's seat and draft follow them through the provider @settings", async ({
  guest,
  workshop,
}) => {
  const seat = (await me(guest)).id;
  await messageBox(guest).fill("Half a thought");
  await guest.goto(`/sign-in?next=/w/${workshop.id}`);
  await atProvider(guest, randomUUID(), newEmail());
  await button(guest, "Continue").click();

  await expect(messageBox(guest)).toHaveValue("Half a thought");
  expect(await me(guest)).toMatchObject({ guest: false });
  const snapshot = await guest.request.get(`/api/v1/workshops/${workshop.id}/snapshot`);
  expect((await snapshot.json()).payload.me.user_id).toBe(seat);
});

test("someone else signs the guest out only by getting in, and gets nothing of theirs @settings", async ({
  guest,
}) => {
  await messageBox(guest).fill("Half a thought");
  await guest.goto("/sign-in");
  await guest.getByLabel("I am the guest Ada").uncheck();
  await atProvider(guest, "", "");
  await button(guest, "Deny").click();
  await expect(guest.getByRole("alert")).toContainText("did not work");
  expect(await me(guest)).toMatchObject({ guest: true });
  await expect(guest.getByLabel("I am the guest Ada")).not.toBeChecked();

  await atProvider(guest, randomUUID(), newEmail());
  await button(guest, "Continue").click();
  await expect(guest).toHaveURL("/");

  expect(await me(guest)).toMatchObject({ guest: false });
  expect((await (await guest.request.get("/api/v1/workshops")).json()).items).toEqual([]);
  expect(await guest.evaluate(() => JSON.stringify(localStorage))).not.toContain("Half a thought");
});
