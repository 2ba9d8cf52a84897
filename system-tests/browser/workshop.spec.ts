import { expect } from "@playwright/test";
import { test } from "./support/fixtures";
import { button, chooseFromMenu, confirm, tab } from "./support/room";
import { SocketProxy } from "./support/socketProxy";

test("times are entered in the workshop's zone and shown in the viewer's", async ({
  instructor,
  newGuest,
}) => {
  const tokyo = await newGuest("Ada", { timezoneId: "Asia/Tokyo" });
  await expect(tokyo.locator("time")).toHaveText(/2 Jul 2040.*16:00.*18:00/);

  await chooseFromMenu(instructor, "Edit workshop");
  await expect(instructor.getByLabel("Starts")).toHaveValue("2040-07-02T09:00");
  await instructor.getByLabel("Time zone").selectOption("America/New_York");
  await instructor.getByLabel("Starts").fill("2040-03-11T02:30");
  await button(instructor, "Save changes").click();
  await expect(instructor.getByLabel("Starts")).toBeFocused();
  await expect(instructor.getByLabel("Starts")).toHaveAccessibleDescription(/no 02:30 on that day/);

  await instructor.getByLabel("Starts").fill("2040-03-11T08:00");
  await instructor.getByLabel("Call link").clear();
  await instructor.reload();
  await button(instructor, "Save changes").click();
  await expect(tokyo.locator("time")).toHaveText(/11 Mar 2040.*21:00.*23:00/);
  await expect(tokyo.getByText(/In America\/New York.*8:00.*10:00/)).toBeVisible();
  await expect(tokyo.getByRole("link", { name: "Open the call" })).toHaveCount(0);
});

test("a renewed code replaces the old one, however it is typed", async ({
  instructor,
  workshop,
  newVisitor,
}) => {
  await button(instructor, "Renew code").click();
  await confirm(instructor, "Renew");
  const link = instructor.getByLabel("Join link");
  await expect(link).not.toHaveValue(new RegExp(workshop.join_code));
  const code = (await link.inputValue()).replace(/.*\//, "");

  const visitor = await newVisitor();
  await visitor.goto(`/j/${workshop.join_code}`);
  await expect(visitor.getByText("No workshop has this code")).toBeVisible();
  await visitor.getByLabel("Join code").fill(code.toLowerCase().replaceAll("-", " "));
  await button(visitor, "Continue").click();
  await expect(visitor.getByRole("heading", { name: "Shell basics" })).toBeVisible();
});

test("the list of people follows arrivals, roles and departures", async ({
  instructor,
  newGuest,
}) => {
  const people = instructor.getByRole("list", { name: "Participants" }).getByRole("listitem");
  await tab(instructor, "Chat").press("End");
  await instructor.keyboard.press("ArrowUp");
  await expect(people).toHaveText([/Grace/]);
  const guest = await newGuest("Ada");
  await expect(people).toHaveText([/Grace/, /Ada/]);

  await expect(guest.getByLabel("Announcement")).toBeHidden();
  await button(instructor, "Actions for Ada").click();
  await button(instructor, "Make moderator").click();
  await expect(guest.getByLabel("Announcement")).toBeVisible();
  await expect(guest.getByLabel("Join link")).toBeVisible();

  await instructor.getByLabel("Everyone").check();
  await instructor.getByLabel("Search people").fill("ad");
  await expect(people).toHaveText([/Ada.*Moderator/]);
  await chooseFromMenu(guest, "Leave workshop");
  await confirm(guest, "Leave");
  await expect(instructor.getByText("Nobody found")).toBeVisible();
});

test("in a large room an attendee gets the count and the server's list", async ({
  instructor,
  newGuest,
}) => {
  const proxy = new SocketProxy();
  const guest = await newGuest("Ada", { prepare: proxy.attach });
  await tab(guest, "People").click();
  await expect(guest.getByRole("heading", { name: "2 here now" })).toBeVisible();
  await expect(button(instructor, "2 here now")).toBeVisible();

  proxy.deaf = true;
  proxy.inject({ type: "user_joined", payload: { users: [], count: 4_200 } });
  await expect(guest.getByRole("heading", { name: "4,200 here now" })).toBeVisible();
  await expect(guest.getByLabel("Search people")).toBeHidden();
  await expect(guest.getByRole("list", { name: "Participants" })).toContainText("Grace");
});
