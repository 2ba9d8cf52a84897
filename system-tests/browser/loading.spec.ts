import { expect } from "@playwright/test";
import { newEmail, PASSWORD, post, test } from "./support/fixtures";
import { button, chooseFromMenu } from "./support/room";

test("whoever signs in next in the same tab sees nothing of the last person's", async ({
  host,
  workshop,
  newVisitor,
}) => {
  const email = newEmail();
  await post(await newVisitor(), "auth/register", { name: "Alan", email, password: PASSWORD });
  await host.goto("/");
  const entry = host.locator(`a[href$="${workshop.id}"]`);
  await expect(entry).toBeVisible();
  await chooseFromMenu(host, "Sign out");

  // While Alan's own list is held back, anything in its place could only be Grace's.
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await host.route("**/api/v1/workshops?*", (route) => held.then(() => route.continue()));
  await host.getByRole("link", { name: "Sign in" }).click();
  await host.getByLabel("Email").fill(email);
  await host.getByLabel("Password").fill(PASSWORD);
  await button(host, "Sign in").click();
  await expect(host.getByRole("heading", { name: "My workshops" })).toBeVisible();
  await expect(host.getByText("Loading…")).toBeVisible();
  await expect(entry).toHaveCount(0);
  release();
  await expect(host.getByText("No workshops yet")).toBeVisible();
});
