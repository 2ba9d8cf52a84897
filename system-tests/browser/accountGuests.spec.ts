import { expect, type Page } from "@playwright/test";
import { command, newEmail, PASSWORD, PHONE, post, test, type Workshop } from "./support/fixtures";
import { photograph } from "./support/rehearsal";
import {
  button,
  chooseFromMenu,
  confirm,
  expectAccessible,
  messageBox,
  messages,
  say,
  tab,
} from "./support/room";

const me = async (page: Page) => (await page.request.get("/api/v1/auth/me")).json();
const titles = async (page: Page) =>
  (await (await page.request.get("/api/v1/workshops")).json()).items.map(
    (it: { title: string }) => it.title,
  );

async function register(page: Page): Promise<void> {
  await page.getByLabel("Your name").fill("Ada Lovelace");
  await page.getByLabel("Email").fill(newEmail());
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Create account").click();
  await expect(page).not.toHaveURL(/register/);
}

/** The server does the first such request, and the page never hears of it. */
async function loseOneAnswer(page: Page, path: string): Promise<void> {
  let lost = false;
  await page.route(`**/api/v1/${path}`, async (route) => {
    if (lost || route.request().method() !== "POST") return route.fallback();
    lost = true;
    await route.fetch();
    await route.abort();
  });
}

test("a guest who creates an account goes on in their seat, with their draft", async ({
  instructor,
  guest,
  workshop,
}) => {
  await say(guest, "As a guest");
  await expect(messages(guest)).toHaveCount(1);
  await messageBox(guest).fill("As an account");
  await guest.goto(`/register?next=/w/${workshop.id}`);
  await expect(guest.getByLabel("I am the guest Ada")).toBeChecked();
  await expectAccessible(guest);
  await photograph("register-as-guest", { guest });
  await register(guest);

  await expect(messageBox(guest)).toHaveValue("As an account");
  await button(guest, "Send").click();
  await tab(instructor, "Chat").click();
  await expect(messages(instructor).last()).toContainText("As an account");
  await expect(instructor.getByText("Lovelace")).toHaveCount(0);
  expect(await me(guest)).toMatchObject({ guest: false });
});

test("a guest's other device is told where their seat has gone", async ({
  workshop,
  guest,
  newVisitor,
}) => {
  const credentials = { email: newEmail(), password: PASSWORD };
  const [account, phone] = [await newVisitor(), await newVisitor(PHONE)];
  await post(account, "auth/register", { name: "Ada Lovelace", ...credentials });
  await post(account, "workshops/join", { join_code: workshop.join_code });
  await post(phone, "auth/device", await post<object>(guest, "auth/device-link"));
  await phone.goto(`/w/${workshop.id}`);
  await expect(phone.getByRole("tablist")).toBeVisible();

  await post(guest, "auth/login", credentials);

  await expect(phone.getByRole("heading", { name: "Your seat has moved" })).toBeVisible();
  await photograph("seat-moved", { phone });
  await phone.getByRole("main").getByRole("link", { name: "Sign in" }).click();
  await phone.getByLabel("Email").fill(credentials.email);
  await phone.getByLabel("Password").fill(PASSWORD);
  await button(phone, "Sign in").click();
  await expect(phone.getByRole("tablist")).toBeVisible();
});

test("the next person at a shared computer leaves the guest's workshops behind", async ({
  guest,
}) => {
  await guest.goto("/register");
  await guest.getByLabel("I am the guest Ada").uncheck();
  await register(guest);
  expect(await titles(guest)).toEqual([]);
});

test("a wrong password of the next person leaves the guest signed in", async ({ guest }) => {
  await guest.goto("/sign-in");
  await guest.getByLabel("I am the guest Ada").uncheck();
  await guest.getByLabel("Email").fill(newEmail());
  await guest.getByLabel("Password").fill("not the password");
  await button(guest, "Sign in").click();

  await expect(guest.getByRole("alert")).toBeVisible();
  await photograph("sign-in-refused", { guest });
  expect(await titles(guest)).toEqual(["Shell basics"]);
});

test("a guest who opens a link in another name must say who they are", async ({
  host,
  workshop,
  guest,
  newGuest,
}) => {
  await post(
    host,
    `workshops/${workshop.id}/roster`,
    Buffer.from("name,email\nAugusta King,ak@example.test\nBo Lind,bo@example.test"),
  );
  const roster = `/api/v1/workshops/${workshop.id}/roster`;
  const [augusta, bo] = (await (await host.request.get(roster)).json()).items;
  const phone = await newGuest("Ada", PHONE);
  const [ada, other] = [await me(phone), await me(guest)];

  await phone.goto(augusta.link);
  await guest.goto(bo.link);
  await button(phone, "Join").click();
  await expect(phone.getByLabel("I am the guest Ada")).toBeFocused();
  await expect(phone.getByRole("radio", { checked: true })).toHaveCount(0);
  await expectAccessible(phone);
  await guest.getByLabel("I am someone else").check();
  await photograph("link-in-another-name", { phone, guest });
  await phone.getByLabel("I am the guest Ada").check();
  for (const page of [phone, guest]) {
    await button(page, "Join").click();
    await expect(page.getByRole("tablist")).toBeVisible();
  }

  expect((await me(phone)).id).toBe(ada.id);
  expect((await me(guest)).id).not.toBe(other.id);
});

test("a banned guest whose link is renewed stays out in that browser", async ({
  host,
  workshop,
  newVisitor,
}) => {
  const roster = `workshops/${workshop.id}/roster`;
  await post(host, roster, Buffer.from("name,email\nEve,eve@example.test"));
  const [entry] = (await (await host.request.get(`/api/v1/${roster}`)).json()).items;
  const page = await newVisitor();
  await page.goto(entry.link);
  await button(page, "Join").click();
  await expect(page.getByRole("tablist")).toBeVisible();

  await command(host, workshop, { type: "ban", user_id: (await me(page)).id });
  await post(host, `${roster}/${entry.id}/renew`);
  await expect.poll(async () => (await me(page)).code).toBe("unauthenticated");

  await page.goto(`/j/${workshop.join_code}`);
  await expect(page.getByText("The staff have banned you")).toBeVisible();
});

test("an account's open room closes when the seat that it holds is taken back", async ({
  host,
  workshop,
  newVisitor,
}) => {
  const roster = `workshops/${workshop.id}/roster`;
  await post(host, roster, Buffer.from("name,email\nEve,eve@example.test"));
  const [entry] = (await (await host.request.get(`/api/v1/${roster}`)).json()).items;
  const link = { token: entry.link.split("#")[1] };
  const [owner, stranger] = [await newVisitor(), await newVisitor()];
  await post(owner, "auth/personal-link", link);
  await post(stranger, "auth/register", { name: "Mal", email: newEmail(), password: PASSWORD });

  for (const takeBack of [
    () => post(owner, "auth/logout-others"),
    () => post(host, `${roster}/${entry.id}/renew`),
  ]) {
    await post(stranger, "auth/personal-link", link);
    await stranger.goto(`/w/${workshop.id}`);
    await expect(stranger.getByRole("tablist")).toBeVisible();
    await takeBack();
    await expect(stranger.getByRole("link", { name: "Enter a join code" })).toBeVisible();
  }
});

test("a guest keeps their workshop when they open a personal link to another", async ({
  host,
  newGuest,
}) => {
  const { id } = await post<Workshop>(host, "workshops", {
    title: "Git",
    start_time: "2040-07-03T09:00:00Z",
    end_time: "2040-07-03T11:00:00Z",
  });
  await post(host, `workshops/${id}/roster`, Buffer.from("name,email\nAda L.,ada@example.test"));
  const roster = await (await host.request.get(`/api/v1/workshops/${id}/roster`)).json();
  const phone = await newGuest("Ada", PHONE);

  await phone.goto(roster.items[0].link);
  await expect(phone.getByLabel("I am the guest Ada")).toBeChecked();
  await photograph("link-as-guest", { phone });
  await button(phone, "Join").click();

  await expect(phone.getByRole("tablist")).toBeVisible();
  expect(await titles(phone)).toEqual(["Git", "Shell basics"]);
});

test("a banned guest who signs out stays out in that browser", async ({
  host,
  workshop,
  guest,
}) => {
  await command(host, workshop, { type: "ban", user_id: (await me(guest)).id });
  await guest.goto("/");
  await chooseFromMenu(guest, "Sign out");
  await confirm(guest, "Sign out");
  await expect.poll(async () => (await me(guest)).code).toBe("unauthenticated");

  const again = await guest.request.post("/api/v1/auth/guest", {
    data: { join_code: workshop.join_code, name: "Ada" },
  });
  expect((await again.json()).code).toBe("banned");
  await guest.goto(`/j/${workshop.join_code}`);
  await expect(guest.getByText(/banned/i)).toBeVisible();
});

test("a lost answer makes no second guest and no second workshop", async ({
  host,
  workshop,
  newVisitor,
}) => {
  const page = await newVisitor();
  await loseOneAnswer(page, "auth/guest");
  await page.goto(`/j/${workshop.join_code}`);
  await page.getByLabel("Your name").fill("Ada");
  await button(page, "Join").click();
  await expect(page.getByRole("alert")).toBeVisible();
  await page.context().clearCookies();
  await page.reload();
  await page.getByLabel("Your name").fill("Ada");
  await button(page, "Join").click();
  await expect(page.getByRole("tablist")).toBeVisible();
  const people = await host.request.get(`/api/v1/workshops/${workshop.id}/participants`);
  expect((await people.json()).items).toHaveLength(2);

  await loseOneAnswer(host, "workshops");
  await host.goto("/new");
  await host.getByLabel("Title").fill("Git");
  await button(host, "Create workshop").click();
  await expect(host.getByRole("alert")).toBeVisible();
  await button(host, "Create workshop").click();
  await expect(host.getByRole("tablist")).toBeVisible();
  expect(await titles(host)).toEqual(["Git", "Shell basics"]);
});

test("the admin hands over the workshop of a disabled account @settings", async ({
  host,
  workshop,
  newVisitor,
}) => {
  const heir = await newVisitor();
  const email = newEmail();
  await post(heir, "auth/register", { name: "Hedy", email, password: PASSWORD });
  const admin = await newVisitor(PHONE);
  await post(admin, "auth/login", {
    email: "admin@atelier.local",
    password: process.env.ADMIN_PASSWORD,
  });
  const title = `Orphan ${workshop.join_code}`;
  await post(host, `workshops/${workshop.id}/duplicate`, { title });
  await post(admin, `admin/accounts/${(await me(host)).id}/disable`);

  await admin.goto("/");
  await chooseFromMenu(admin, "Administration");
  const row = admin.getByRole("row", { name: title });
  await row.scrollIntoViewIfNeeded();
  await photograph("orphans", { admin });
  await button(row, "Hand over").click();
  await admin.getByLabel("Find an account").fill(email);
  await admin.getByLabel("New instructor").selectOption({ label: `Hedy (${email})` });
  await expectAccessible(admin);
  await photograph("hand-over", { admin });
  await button(admin, "Make instructor").click();

  await expect(row).toHaveCount(0);
  expect(await titles(heir)).toEqual([title]);
});
