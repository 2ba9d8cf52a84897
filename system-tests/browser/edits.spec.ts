import { expect, type Locator, type Page } from "@playwright/test";
import { command, newEmail, PASSWORD, PHONE, post, test, type Workshop } from "./support/fixtures";
import { button, chooseFromMenu, confirm, expectAccessible, messageBox, tab } from "./support/room";
import { SocketProxy } from "./support/socketProxy";

const versions = (page: Page) => page.getByRole("region", { name: "Two versions" });
const texts = (scope: Locator) => scope.locator("pre");

async function get(page: Page, workshop: Workshop, rest = "") {
  return (await page.request.get(`/api/v1/workshops/${workshop.id}${rest}`)).json();
}

async function create(page: Page, workshop: Workshop, body: object): Promise<string> {
  return (await command(page, workshop, body)).result.id;
}

test("an edit of the workshop that came second shows both versions, and starting is no edit", async ({
  instructor,
  workshop,
  baseURL,
}) => {
  await chooseFromMenu(instructor, "Edit workshop");
  await instructor.getByLabel("Title").fill("Mine");
  await instructor.request.patch(`/api/v1/workshops/${workshop.id}`, {
    data: { title: "Theirs", max_participants: 7 },
    headers: { Origin: baseURL ?? "" },
  });
  await button(instructor, "Save changes").click();
  await expect(texts(versions(instructor))).toHaveText(["Theirs", "Mine", "7"]);
  await instructor.reload();
  await expect(versions(instructor)).toBeInViewport();
  await button(instructor, "Save changes").click();
  await expect(instructor.getByText("Choose first which version to keep.")).toBeVisible();
  expect((await get(instructor, workshop)).title).toBe("Theirs");
  await expectAccessible(instructor);

  await button(instructor, "Keep my changes").click();
  await post(instructor, `workshops/${workshop.id}/start`);
  await button(instructor, "Save changes").click();
  await expect(instructor.getByRole("tablist")).toBeVisible();
  expect(await get(instructor, workshop)).toMatchObject({ title: "Mine", max_participants: 7 });
});

test("an abandoned edit of a snippet is announced, also one that 0.1.0 left", async ({
  instructor,
  workshop,
}) => {
  const resource_id = await create(instructor, workshop, {
    type: "resource_create",
    kind: "snippet",
    title: "List",
    content: "ls",
  });
  const code = instructor.getByRole("dialog").getByLabel("Code", { exact: true });
  const open = async () => {
    await tab(instructor, "Resources").click();
    await button(instructor, "Actions for List").click();
    await button(instructor, "Edit").click();
  };
  await open();
  await code.fill("ls -l");
  await button(instructor, "Close").click();
  await command(instructor, workshop, { type: "resource_release", resource_id });
  await open();
  await expect(instructor.getByText("changes that you left unsaved")).toBeVisible();
  await expect(versions(instructor)).toBeHidden();

  // Too long to come with its event.
  const theirs = "pwd;".repeat(300);
  await command(instructor, workshop, { type: "resource_update", resource_id, content: theirs });
  await expect(texts(versions(instructor))).toHaveText([theirs, "ls -l"]);

  await instructor.evaluate(() => {
    for (const key of Object.keys(localStorage))
      if (key.includes(":base:")) localStorage.removeItem(key);
  });
  await instructor.reload();
  await open();
  await expect(versions(instructor)).toContainText("someone else may have changed this");
  await instructor.setViewportSize(PHONE.viewport);
  await expectAccessible(instructor);
  await button(instructor, "Use the saved version").click();
  await expect(code).toHaveValue(theirs);
  await code.fill("id");
  await confirm(instructor, "Save");
  await expect(instructor.getByRole("dialog")).toBeHidden();
  expect((await get(instructor, workshop, "/resources")).items[0].content).toBe("id");
});

test("edits of an exercise, a poll and an agenda item meet a colleague's", async ({
  instructor,
  workshop,
}) => {
  const keepMineAnd = async (save: string) => {
    await expect(texts(versions(instructor))).toHaveText(["Theirs", "Mine"]);
    await button(instructor, "Keep my changes").click();
    await button(instructor, save).click();
    await expect(button(instructor, save)).toBeHidden();
  };
  const view = (name: string) => instructor.getByRole("tabpanel", { name });

  const exercise_id = await create(instructor, workshop, {
    type: "exercise_create",
    title: "Count",
  });
  await tab(instructor, "Exercises").click();
  await view("Exercises").getByRole("button", { name: "Count" }).click();
  await button(instructor, "More for this exercise").click();
  await button(instructor, "Edit").click();
  await instructor.getByLabel("Title", { exact: true }).fill("Mine");
  await command(instructor, workshop, { type: "exercise_edit", exercise_id, title: "Theirs" });
  await keepMineAnd("Save");
  expect((await get(instructor, workshop, `/exercises/${exercise_id}`)).title).toBe("Mine");

  const poll_id = await create(instructor, workshop, {
    type: "poll_create",
    question: "Why?",
    kind: "text",
  });
  await tab(instructor, "Polls").click();
  await button(instructor, "More for this poll").click();
  await button(instructor, "Edit").click();
  await view("Polls").getByLabel("Question", { exact: true }).fill("Mine");
  await command(instructor, workshop, {
    type: "poll_edit",
    poll_id,
    question: "Theirs",
    kind: "text",
  });
  await instructor.reload();
  await keepMineAnd("Save draft");
  expect((await get(instructor, workshop, "/polls")).items).toMatchObject([{ question: "Mine" }]);

  const item_id = await create(instructor, workshop, { type: "agenda_add", title: "Files" });
  await tab(instructor, "Agenda").click();
  await button(instructor, "More for Files").click();
  await button(instructor, "Edit").click();
  await instructor.getByLabel("Title", { exact: true }).fill("Mine");
  await command(instructor, workshop, { type: "agenda_edit", item_id, title: "Theirs" });
  await keepMineAnd("Save");
  await expect(instructor.getByRole("list", { name: "Agenda" })).toContainText("Mine");
});

test("edits of a team, the rules for latecomers and a person's tags meet a colleague's", async ({
  instructor,
  workshop,
  guest,
}) => {
  const dialog = instructor.getByRole("dialog");
  const keepMine = async () => {
    await button(dialog, "Keep my changes").click();
    await confirm(instructor, "Save");
    await expect(dialog).toBeHidden();
  };

  const team_id = await create(instructor, workshop, { type: "team_create", name: "Owls" });
  await tab(instructor, "Teams").click();
  await button(instructor, "Actions for all teams").click();
  await button(instructor, "Latecomers").click();
  await dialog.getByLabel("People who join later").selectOption("choice");
  await dialog.getByLabel("Team size").fill("3");
  await command(instructor, workshop, { type: "teams_configure", placement: "choice", size: 5 });
  await expect(texts(versions(instructor))).toHaveText(["Choose a team", "5", "3"]);
  await button(dialog, "Use the saved version").click();
  await expect(dialog.getByLabel("Team size")).toHaveValue("5");
  await button(dialog, "Close").click();

  await instructor.getByRole("list", { name: "Teams" }).getByRole("button").click();
  await button(instructor, "Actions for this team").click();
  await button(instructor, "Name and call link").click();
  await dialog.getByLabel("Name", { exact: true }).fill("Mine");
  const call_url = "https://call.example/owls";
  await command(instructor, workshop, { type: "team_update", team_id, name: "Theirs", call_url });
  await expect(texts(versions(instructor))).toHaveText(["Theirs", "Mine", call_url]);
  await keepMine();
  await expect(instructor.getByRole("heading", { name: "Mine" })).toBeVisible();
  await expect(instructor.getByRole("link", { name: "Team call" })).toHaveAttribute(
    "href",
    call_url,
  );

  const user_id = (await get(guest, workshop, "/snapshot")).payload.me.user_id;
  const tags = async () =>
    (await get(instructor, workshop, `/participants?user_id=${user_id}`)).items[0].tags;
  await tab(instructor, "People").click();
  await button(instructor, "Actions for Ada").click();
  await button(instructor, "Edit tags").click();
  await dialog.getByLabel("Tags", { exact: true }).fill("mine");
  await command(instructor, workshop, { type: "tags_set", user_id, tags: ["theirs"] });
  await confirm(instructor, "Save");
  await expect(texts(versions(instructor))).toHaveText(["theirs", "mine"]);
  expect(await tags()).toEqual(["theirs"]);
  await instructor.setViewportSize(PHONE.viewport);
  await expectAccessible(instructor);
  await keepMine();
  expect(await tags()).toEqual(["mine"]);
});

test("what is answered offline is sent after a reload, once, or its refusal is shown", async ({
  host,
  workshop,
  newGuest,
}) => {
  const open = { type: "poll_create", open: true };
  await create(host, workshop, { ...open, question: "Which?", options: ["Bash", "Zsh"] });
  const poll_id = await create(host, workshop, {
    ...open,
    question: "Ready?",
    options: ["Quite", "Hardly"],
  });
  const exercise_id = await create(host, workshop, { type: "exercise_create", title: "Count" });
  await command(host, workshop, { type: "exercise_start", exercise_id });
  await command(host, workshop, { type: "feedback_ask" });
  await command(host, workshop, { type: "question", content: "Why?" });
  const proxy = new SocketProxy();
  const ada = await newGuest("Ada", { prepare: proxy.attach });
  const option = (name: string) => ada.getByRole("button", { name });
  const upvote = ada.getByRole("button", { name: /^Upvote/ });
  await tab(ada, "Q&A").click();
  await expect(upvote).toBeVisible();

  await proxy.cut();
  await option("Zsh").click();
  await option("Hardly").click();
  await upvote.click();
  await button(ada, "Stuck").click();
  await button(ada, "Submit text or code").click();
  await ada.getByLabel("Your answer").fill("wc -l");
  await button(ada, "Submit").click();
  await ada.getByLabel("One thing that worked").fill("Pipes");
  await button(ada, "Send anonymously").click();
  await command(host, workshop, { type: "poll_close", poll_id });
  await ada.reload();
  proxy.mend();

  await expect(option("Zsh")).toHaveAttribute("aria-pressed", "true");
  await expect(ada.getByRole("alert")).toContainText("Your vote was not accepted.");
  await expect(upvote).toHaveAttribute("aria-pressed", "true");
  await expect(button(ada, "Stuck")).toHaveAttribute("aria-pressed", "true");
  await expect(button(ada, "Change your submission")).toBeVisible();
  await expect(ada.getByLabel("One thing that worked")).toHaveValue("");
  expect((await get(host, workshop, "/feedback")).items).toMatchObject([{ worked: "Pipes" }]);
});

test("text outlasts a form that the staff take away", async ({
  instructor,
  workshop,
  newGuest,
}) => {
  const ada = await newGuest("Ada", PHONE);
  await tab(ada, "Chat").tap();
  await messageBox(ada).fill("Half a thought");
  await tab(ada, "Stage").tap();
  await chooseFromMenu(instructor, "Ask for feedback");
  await ada.getByLabel("One thing that worked").fill("Pipes");
  await button(instructor, "Stop asking").click();
  await expect(ada.getByText("The staff have stopped asking")).toBeVisible();
  await expect(ada.getByLabel("One thing that worked")).toBeFocused();
  await expectAccessible(ada);
  await button(ada, "Send anonymously").tap();
  await expect(ada.getByText("Thank you")).toBeVisible();

  const exercise_id = await create(instructor, workshop, {
    type: "exercise_create",
    title: "Count",
  });
  await command(instructor, workshop, { type: "exercise_start", exercise_id });
  await button(ada, "Submit text or code").tap();
  await ada.getByLabel("Your answer").fill("wc -l *.txt");
  await command(instructor, workshop, { type: "exercise_end", exercise_id });
  await command(instructor, workshop, { type: "exercise_unstage", exercise_id });
  await ada.reload();
  await button(ada, "Show unsent text").tap();
  const dialog = ada.getByRole("dialog");
  await expect(texts(dialog)).toHaveText(["wc -l *.txt"]);
  await expectAccessible(ada);
  await button(dialog, "Discard").tap();
  await post(instructor, `workshops/${workshop.id}/cancel`);
  await expect(texts(dialog)).toHaveText(["Half a thought"]);
});

test("a submission that was opened and left as it was is not called unsent", async ({
  host,
  workshop,
  guest,
}) => {
  const exercise_id = await create(host, workshop, { type: "exercise_create", title: "Count" });
  await command(host, workshop, { type: "exercise_start", exercise_id });
  await command(guest, workshop, { type: "exercise_submit", exercise_id, content: "wc -l" });
  await button(guest, "Change your submission").click();
  await expect(guest.getByLabel("Your answer")).toHaveValue("wc -l");

  await command(host, workshop, { type: "exercise_end", exercise_id });
  await expect(guest.getByLabel("Your answer")).toBeHidden();
  await expect(guest.getByText("ended before this was submitted")).toBeHidden();
  await command(host, workshop, { type: "exercise_unstage", exercise_id });
  await expect(guest.getByText("You submitted at")).toBeHidden();
  await expect(button(guest, "Show unsent text")).toBeHidden();
});

test("a half-written card outlasts a reload in a seat that followed a guest", async ({
  host,
  workshop,
  guest,
}) => {
  const account = { name: "Ada", email: newEmail(), password: PASSWORD };
  await post(guest, "auth/register", account);
  await command(host, workshop, { type: "feedback_ask" });
  await guest.reload();
  await guest.getByLabel("One thing that worked").fill("Pipes");
  await command(host, workshop, { type: "feedback_ask", asking: false });
  await guest.reload();
  await expect(guest.getByLabel("One thing that worked")).toHaveValue("Pipes");
});

test("a double click acts once, even if the answer comes between its halves", async ({
  instructor,
  workshop,
}) => {
  async function doubleClick(target: Locator, answered: Locator) {
    await target.click();
    await expect(answered).toBeVisible();
    await instructor.mouse.down({ clickCount: 2 });
    await instructor.mouse.up({ clickCount: 2 });
  }
  for (const title of ["One", "Two", "Three"])
    await command(instructor, workshop, { type: "agenda_add", title });
  const current = instructor.getByRole("list", { name: "Agenda" }).locator("[aria-current]");

  await tab(instructor, "Agenda").click();
  await doubleClick(button(instructor, "Begin"), current);
  await tab(instructor, "Polls").click();
  await doubleClick(
    button(instructor, "Ask yes or no"),
    instructor.getByText("Yes or no?").first(),
  );
  // Commands go in order, so this one's answer follows any that a second click sent.
  await tab(instructor, "Agenda").click();
  await button(instructor, "Next item").click();

  await expect(current).toContainText("Two");
  expect((await get(instructor, workshop, "/polls")).items).toHaveLength(1);
});

test("a double tap acts once, even if the answer comes between its halves", async ({
  host,
  workshop,
  newVisitor,
}) => {
  for (const title of ["One", "Two", "Three", "Four"])
    await command(host, workshop, { type: "agenda_add", title });
  const phone = await newVisitor({ ...PHONE, storageState: await host.context().storageState() });
  await phone.goto(`/w/${workshop.id}`);
  const current = phone.getByRole("list", { name: "Agenda" }).locator("[aria-current]");
  await tab(phone, "Agenda").tap();
  await button(phone, "Begin").click();
  await expect(current).toContainText("One");
  // These load by themselves, and move what is below them.
  await expect(button(phone, "Take a break")).toBeVisible();
  await expect(
    phone.getByRole("region", { name: "What to do now" }).getByRole("button"),
  ).toBeVisible();

  // Each touch carries its own time, so a slow machine does not part the two halves.
  const screen = await phone.context().newCDPSession(phone);
  const start = Date.now();
  async function tapNext(afterMs: number) {
    const box = await button(phone, "Next item").boundingBox();
    if (!box) throw new Error("The button is not shown.");
    const touchPoints = [{ x: box.x + box.width / 2, y: box.y + box.height / 2 }];
    const timestamp = (start + afterMs) / 1000;
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints, timestamp });
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [], timestamp });
  }
  await tapNext(1000);
  await expect(current).toContainText("Two");
  await tapNext(1150);
  await tapNext(2000);

  await expect(current).toContainText("Three");
  // Commands go in order, so this one's answer follows those of all the taps.
  await button(phone, "Take a break").click();
  await expect(button(phone, "Clear")).toBeVisible();
  await expect(current).toContainText("Three");
});
