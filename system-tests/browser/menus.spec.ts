import { expect, type Locator, type Page } from "@playwright/test";
import { command, PHONE, test } from "./support/fixtures";
import { button, messages, tab } from "./support/room";

const openMenu = (page: Page) => page.locator(":popover-open");

async function expectWhollyInView(page: Page, opener: Locator): Promise<void> {
  await opener.click();
  const items = openMenu(page).getByRole("button");
  await expect(items.first()).toBeVisible();
  await expect(openMenu(page)).toBeInViewport({ ratio: 1 });
  // A click that only checks that nothing covers the button.
  await opener.click({ trial: true });
  await items.last().scrollIntoViewIfNeeded();
  await expect(items.last()).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press("Escape");
  await expect(openMenu(page)).toHaveCount(0);
}

test("menus near the edges of a phone are wholly in view, upright and on its side", async ({
  instructor,
  workshop,
}) => {
  await command(instructor, workshop, { type: "chat", content: "Welcome" });
  for (let number = 1; number <= 12; number++) {
    await command(instructor, workshop, {
      type: "agenda_add",
      title: `Item ${number}`,
      minutes: 5,
    });
  }
  const { width, height } = PHONE.viewport;
  for (const viewport of [PHONE.viewport, { width: height, height: width }]) {
    await instructor.setViewportSize(viewport);
    await tab(instructor, "Chat").click();
    await expectWhollyInView(instructor, button(instructor, "Menu"));
    await messages(instructor).hover();
    await expectWhollyInView(instructor, messages(instructor).locator("[popovertarget]"));

    // At the bottom of its panel, with no room below it.
    await tab(instructor, "Agenda").click();
    const lowest = button(instructor, "More for Item 11");
    await lowest.evaluate((element) => element.scrollIntoView({ block: "end" }));
    await expectWhollyInView(instructor, lowest);
  }
});

test("an open menu stays in view when the phone is turned", async ({ newGuest }) => {
  const page = await newGuest("Ada", PHONE);
  await button(page, "Menu").tap();
  await expect(openMenu(page)).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: PHONE.viewport.height, height: PHONE.viewport.width });
  await expect(openMenu(page)).toBeInViewport({ ratio: 1 });
});

test("a menu is opened, walked through, closed and used with the keyboard", async ({ guest }) => {
  const opener = button(guest, "Menu");
  const items = openMenu(guest).getByRole("button");
  await opener.press("Enter");
  await expect(items.first()).toBeVisible();
  await guest.keyboard.press("Tab");
  await expect(items.first()).toBeFocused();
  await guest.keyboard.press("Escape");
  await expect(openMenu(guest)).toHaveCount(0);
  await expect(opener).toBeFocused();

  await guest.keyboard.press("Space");
  await expect(items.first()).toBeVisible();
  const names = await items.allInnerTexts();
  for (const name of names.slice(0, names.indexOf("My workshops") + 1)) {
    await guest.keyboard.press("Tab");
    await expect(button(guest, name)).toBeFocused();
  }
  await guest.keyboard.press("Enter");
  await expect(guest.getByRole("heading", { name: "My workshops" })).toBeVisible();
});
