import { expect } from "@playwright/test";
import { command, test } from "./support/fixtures";
import { button, chooseFromMenu, expectAccessible, tab } from "./support/room";

const DAY_MS = 86_400_000;

test("a time that comes twice can be either, and zones have today's names", async ({
  instructor,
  workshop,
}) => {
  await chooseFromMenu(instructor, "Edit workshop");
  const zone = instructor.getByLabel("Time zone");
  for (const name of ["Asia/Kolkata", "Europe/Kyiv", "America/New_York"])
    await zone.selectOption(name);
  await instructor.getByLabel("Starts").fill("2040-11-04T01:30");
  await instructor.getByLabel("Ends").fill("2040-11-04T01:30");
  await instructor.getByLabel("Use the second 01:30").last().check();
  await expect(instructor.getByLabel("Ends")).toHaveAccessibleDescription(/second 01:30/);
  await expectAccessible(instructor);
  await button(instructor, "Save changes").click();
  await expect(instructor.getByText(/In America\/New York.*1:30 GMT-4.*1:30 GMT-5/)).toBeVisible();

  await chooseFromMenu(instructor, "Edit workshop");
  await expect(instructor.getByLabel("Use the second 01:30").last()).toBeChecked();
  await zone.selectOption("America/Coyhaique");
  await instructor.getByLabel("Ends").fill("2040-11-04T03:00");
  await button(instructor, "Save changes").click();
  await expect(instructor).toHaveURL(`/w/${workshop.id}`);
  await expect(instructor.getByText(/In America\/Coyhaique.*1:30.*3:00 GMT-3/)).toBeVisible();
});

test("a device whose clock is days ahead shows the server's times", async ({
  host,
  workshop,
  newGuest,
}) => {
  const ahead = Date.now() + 3 * DAY_MS;
  const ada = await newGuest("Ada", { prepare: (page) => page.clock.setSystemTime(ahead) });
  await host.clock.setSystemTime(ahead);
  await host.goto("/new");
  const proposed = Date.parse(`${await host.getByLabel("Starts").inputValue()}Z`);
  expect(Math.abs(proposed - Date.now())).toBeLessThan(DAY_MS);

  await command(host, workshop, { type: "start" });
  await command(ada, workshop, { type: "help_request" });
  await host.goto(`/w/${workshop.id}`);
  await tab(host, "Help").click();
  await expect(host.getByRole("tabpanel", { name: "Help" })).toContainText(/Waiting \d+ s/);

  await command(host, workshop, { type: "end" });
  await expect(ada.getByRole("heading", { name: "How was the workshop?" })).toBeVisible();
});
