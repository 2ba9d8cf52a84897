import { expect, type Page, type Route } from "@playwright/test";
import { command, test } from "./support/fixtures";
import { button, tab } from "./support/room";

/** Holds back the page's reads until they are failed, and lets later ones through once mended. */
async function troubleReads(page: Page) {
  const held: Route[] = [];
  let mode: "hold" | "fail" | "pass" = "hold";
  await page.route("**/api/v1/**", (route) => {
    const request = route.request();
    if (mode === "pass" || request.method() !== "GET" || request.url().endsWith("/auth/me"))
      return route.continue();
    return mode === "fail" ? route.abort() : void held.push(route);
  });
  return {
    hold: () => (mode = "hold"),
    mend: () => (mode = "pass"),
    fail: () => {
      mode = "fail";
      return Promise.all(held.splice(0).map((route) => route.abort()));
    },
  };
}

test("a list says that it is loading, says that it failed, and loads on a second try", async ({
  host,
  workshop,
}) => {
  await command(host, workshop, { type: "start" });
  await command(host, workshop, { type: "feedback_ask" });
  await command(host, workshop, { type: "team_create", name: "Pipers" });
  // With fewer, the snapshot has them all and Q&A loads nothing.
  for (let number = 1; number <= 51; number++) {
    await command(host, workshop, { type: "question", content: `Number ${number}?` });
  }
  const reads = await troubleReads(host);
  const room = `/w/${workshop.id}`;
  const lists: [path: string, tabName: string | undefined, loaded: string][] = [
    ["/", undefined, "Shell basics"],
    ["/account", undefined, "None yet"],
    [`${room}/roster`, undefined, "Nobody is on"],
    [`${room}/report`, undefined, "Attendance"],
    [room, "Q&A", "Number 1?"],
    [room, "Teams", "Pipers"],
    [room, "Moderate", "Nothing"],
    [room, "Private", "No attendee has written"],
    [room, "Feedback", "No cards"],
  ];

  for (const [path, tabName, loaded] of lists) {
    await test.step(tabName ?? path, async () => {
      reads.hold();
      await host.goto(path);
      if (tabName) await tab(host, tabName).click();
      const view = tabName ? host.getByRole("tabpanel", { name: tabName }) : host.getByRole("main");
      await expect(view.getByRole("status").filter({ hasText: "Loading" }).first()).toBeVisible();
      await reads.fail();
      await expect(view.getByRole("alert").first()).toBeVisible();
      reads.mend();
      await button(view, "Try again").first().click();
      await expect(view).toContainText(loaded);
    });
  }
});
