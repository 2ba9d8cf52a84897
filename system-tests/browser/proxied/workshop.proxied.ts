import { expect } from "@playwright/test";
import { newEmail, PASSWORD, test } from "../support/fixtures";
import { button, chooseFromMenu, messages, say } from "../support/room";

test("pages, links, the cookie and the socket stay under the prefix", async ({
  newVisitor,
  baseURL,
}) => {
  const home = `${baseURL}/workshops/`;
  const [instructor, guest] = [await newVisitor(), await newVisitor()];
  const addresses: string[] = [];
  for (const page of [instructor, guest]) {
    page.on("request", (request) => addresses.push(request.url()));
    page.on("websocket", (socket) => addresses.push(socket.url().replace("wss:", "https:")));
  }

  await instructor.goto("/workshops/register?next=/new");
  await instructor.getByLabel("Your name").fill("Grace");
  await instructor.getByLabel("Email").fill(newEmail());
  await instructor.getByLabel("Password").fill(PASSWORD);
  await instructor.keyboard.press("Enter");
  await instructor.getByLabel("Title").fill("Behind a proxy");
  await instructor.keyboard.press("Enter");

  const joinLink = await instructor.getByLabel("Join link").inputValue();
  expect(joinLink).toContain(`${home}j/`);
  await guest.goto(joinLink);
  await guest.getByLabel("Your name").fill("Ada");
  await button(guest, "Join").click();
  await say(guest, "Can you hear me?");
  await expect(messages(instructor)).toHaveText([/Ada.*Can you hear me/]);

  await guest.reload();
  await expect(messages(guest)).toHaveCount(1);
  const guarded = { path: expect.stringMatching(/^\/workshops\/?$/), secure: true, httpOnly: true };
  const cookies = await guest.context().cookies();
  expect(cookies.toSorted((a, b) => a.name.localeCompare(b.name))).toMatchObject([
    { name: "atelier_former", ...guarded },
    { name: "atelier_token", ...guarded },
  ]);
  for (const link of await instructor.getByRole("link").all()) {
    addresses.push(new URL((await link.getAttribute("href")) ?? "", home).href);
  }

  await chooseFromMenu(instructor, "Sign out");
  await expect(instructor.getByRole("link", { name: "Sign in" })).toBeVisible();
  // Only the cookie by which the account knows this browser outlasts the sign-in.
  expect(await instructor.context().cookies()).toMatchObject([
    { name: "atelier_browser", ...guarded },
  ]);
  expect(addresses.filter((address) => !`${address}/`.startsWith(home))).toEqual([]);
});
