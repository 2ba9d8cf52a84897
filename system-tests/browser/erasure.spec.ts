import { expect } from "@playwright/test";
import { command, post, test } from "./support/fixtures";
import { tab } from "./support/room";

test("an erased name leaves the lists that others have open", async ({
  instructor,
  workshop,
  guest,
  newGuest,
}) => {
  const leaver = await newGuest("Linnea");
  const asked = await command(guest, workshop, { type: "question", content: "Why pipes?" });
  const reply = { type: "question_answer", question_id: asked.result.id };
  await command(leaver, workshop, { ...reply, content: "They join programs." });
  await command(leaver, workshop, { type: "direct_message", content: "I must go." });
  await tab(guest, "Q&A").click();
  await guest.getByRole("button", { name: "1 reply" }).click();
  const replies = guest.getByRole("region", { name: "Replies", exact: true });
  await expect(replies).toContainText("They join programs.");
  await command(leaver, workshop, { ...reply, content: "And they stream." });
  await expect(replies).toContainText(/Linnea.*Linnea/);
  await tab(instructor, "Private").click();
  const inbox = instructor.getByRole("tabpanel", { name: "Private" });
  await expect(inbox).toContainText("Linnea");

  await leaver.goto("about:blank");
  await post(leaver, "auth/delete-account", {});

  await expect(replies).not.toContainText("Linnea");
  await expect(replies).toContainText("And they stream.");
  await expect(inbox).not.toContainText("Linnea");
  await expect(inbox).toContainText("I must go.");
});
