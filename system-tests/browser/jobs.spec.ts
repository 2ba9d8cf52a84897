import { expect } from "@playwright/test";
import { PHONE, post, test } from "./support/fixtures";
import { button, chooseFromMenu, confirm, expectAccessible } from "./support/room";

const deadLetter = (id: string, error: string) => ({
  id,
  kind: "workshop_retention",
  workshop_id: "7f0c6c1e-52a4-4b0e-9d57-0f3a1be8c2d4",
  attempts: 12,
  error,
  created_at: "2030-01-01T09:00:00Z",
  failed_at: "2030-01-01T12:00:00Z",
});

test("the admin retries and discards failed jobs on a phone @settings", async ({ newVisitor }) => {
  const admin = await newVisitor(PHONE);
  await post(admin, "auth/login", {
    email: "admin@atelier.local",
    password: process.env.ADMIN_PASSWORD,
  });
  await admin.goto("/");
  await chooseFromMenu(admin, "Administration");
  const failed = admin.getByRole("region", { name: "Failed jobs" });
  await expect(failed).toContainText("No background job has failed.");

  // Nothing that a browser does makes a job fail. JobsIT has real ones behind these routes.
  let letters = [
    deadLetter("0b9d3a52-6f1c-4c7e-8a14-2d5e7c90b6f1", "It took longer than 60000 ms."),
    deadLetter("5c2e81d7-93ab-4f06-b7c3-e41a6d08f925", "<b>no</b> such mailbox"),
    deadLetter("a47f1c03-d28e-4b59-96e0-73b5c1fa4d68", "x".repeat(200)),
  ];
  const changes: string[] = [];
  await admin.route(/admin\/dead-letters/, (route) => {
    const request = route.request();
    if (request.method() === "GET") {
      return route.fulfill({ json: { items: letters, next_cursor: null } });
    }
    changes.push(`${request.method()} ${request.url().split("/admin/")[1]}`);
    letters = letters.filter(({ id }) => !request.url().includes(id));
    return route.fulfill({ status: 204 });
  });
  await button(failed, "Refresh").click();
  const jobs = failed.getByRole("listitem");
  await expect(jobs).toHaveCount(3);
  await expect(jobs.nth(1)).toContainText("<b>no</b> such mailbox");
  await expectAccessible(admin);

  await button(jobs.first(), "Retry").click();
  await expect(jobs).toHaveCount(2);
  await button(jobs.first(), "Discard").click();
  await confirm(admin, "Discard");
  await expect(jobs).toHaveCount(1);
  expect(changes).toEqual([
    "POST dead-letters/0b9d3a52-6f1c-4c7e-8a14-2d5e7c90b6f1/retry",
    "DELETE dead-letters/5c2e81d7-93ab-4f06-b7c3-e41a6d08f925",
  ]);
});
