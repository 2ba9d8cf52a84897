import { utimes, writeFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { PHONE, test } from "./support/fixtures";
import { button, chooseFromMenu, downloaded, expectAccessible, tab } from "./support/room";

test("a roster is previewed and imported, and only its links open the room", async ({
  instructor,
  workshop,
  newVisitor,
}) => {
  await chooseFromMenu(instructor, "Edit workshop");
  await instructor.getByLabel("Who can join").selectOption("invitation");
  await button(instructor, "Save changes").click();
  await instructor.getByRole("link", { name: "Open the roster" }).click();

  const text =
    "Spring course\r\n\r\nName;E-Mail;Role;Team;Diet\r\nJos\xe9 <b>;jose@example.test;;Red;none\r\nMo;mo@example.test;helper;;\r\nBob;bob@;;;\r\n";
  await expect(button(instructor, "Choose a file")).toBeVisible();
  await instructor
    .locator("input[type=file]")
    .setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from(text, "latin1") });
  await expect(instructor.getByRole("region", { name: "Rows left out" })).toContainText(
    "6“bob@” is not an email address.",
  );
  await expect(instructor.getByText("was read as windows-1252")).toBeVisible();
  await expectAccessible(instructor);
  await button(instructor, "Import 2 people").click();
  await instructor.getByLabel("Paste a list").fill("jose@example.test, new@example.test");
  await button(instructor, "Preview").click();
  await button(instructor, "Import 2 people").click();
  await expect(
    instructor.getByRole("region", { name: "People on the roster" }).getByRole("row"),
  ).toHaveCount(4);
  await expectAccessible(instructor);
  const link = /José <b>.*,(http\S+)/.exec(
    await downloaded(instructor, button(instructor, "Download all")),
  )?.[1];

  const phone = await newVisitor(PHONE);
  await phone.goto(`/j/${workshop.join_code}`);
  await expect(phone.getByText("This workshop is by invitation")).toBeVisible();
  await phone.goto(link ?? "");
  await expect(phone.getByLabel("Your name")).toHaveValue("José <b>");
  await expectAccessible(phone);
  await button(phone, "Join").click();
  await tab(phone, "Team").click();
  await expect(phone.getByRole("tabpanel", { name: "Team" })).toContainText("Red");
});

test("the instructor says which column is what, and a file saved again imports as it was previewed", async ({
  instructor,
}, info) => {
  const path = info.outputPath("list.csv");
  await writeFile(
    path,
    "Name,Email,E-mail,Status\nInes Kamara,desk1@example.test,ik@example.test,Paid\nTom Reyes,desk2@example.test,tr@example.test,Refunded\n",
  );
  await chooseFromMenu(instructor, "Roster");
  await expect(button(instructor, "Choose a file")).toBeVisible();
  await instructor.locator("input[type=file]").setInputFiles(path);
  await expect(instructor.getByText("Say below which column is what.")).toBeVisible();
  await expect(button(instructor, "Use these columns")).toBeVisible();
  await expectAccessible(instructor);

  await instructor.getByLabel("E-mail", { exact: true }).selectOption("email");
  await expect(instructor.getByLabel("Email", { exact: true })).toHaveValue("ignore");
  await expect(instructor.getByRole("region", { name: "Rows marked as cancelled" })).toContainText(
    "tr@example.testStatus: Refunded",
  );
  await instructor.getByLabel("Leave out those marked as cancelled").check();
  await writeFile(path, "Name,Email\nSomeone Else,else@example.test\n");
  await utimes(path, new Date(0), new Date(2040, 0));
  await button(instructor, "Import 1 person").click();

  await expect(instructor.getByText("The file was saved again")).toBeVisible();
  const rows = instructor.getByRole("region", { name: "People on the roster" }).getByRole("row");
  await expect(rows).toHaveText([/Name/, /Ines Kamaraik@example.test/]);
});

test("a renewed link signs out whoever had the old one, and is the same person", async ({
  instructor,
  newVisitor,
}) => {
  await chooseFromMenu(instructor, "Roster");
  await instructor.getByLabel("Paste a list").fill("Ines Kamara,ines@example.test");
  await button(instructor, "Preview").click();
  await button(instructor, "Import 1 person").click();
  const old =
    /http\S+/.exec(await downloaded(instructor, button(instructor, "Download all")))?.[0] ?? "";
  const phone = await newVisitor(PHONE);
  await phone.goto(old);
  await button(phone, "Join").click();
  await expect(tab(phone, "Chat")).toBeVisible();

  await instructor.reload();
  await button(instructor, "Renew the link for ines@example.test").click();
  await expect(instructor.getByLabel("Only someone else has used it")).toBeVisible();
  await expectAccessible(instructor);
  await button(instructor, "Renew link").click();
  const link = await instructor.getByRole("textbox", { name: "New link" }).inputValue();

  await expect(tab(phone, "Chat")).toBeHidden();
  await phone.goto(old);
  await expect(phone.getByText("This link is not valid")).toBeVisible();
  const laptop = await newVisitor();
  await laptop.goto(link);
  await expect(laptop.getByLabel("Your name")).toHaveValue("Ines Kamara");
});
