import { expect } from "@playwright/test";
import { PHONE, test } from "./support/fixtures";
import { photograph } from "./support/rehearsal";
import { button, expectAccessible, messageBox, messages, say, tab } from "./support/room";

test("someone over their quota is told why, and keeps their text @settings", async ({
  baseURL,
  instructor,
  workshop,
  newGuest,
}) => {
  const guest = await newGuest("Ada", PHONE);
  const sendUntilRefused = async () => {
    for (;;) {
      const answer = await guest.request.post(`/api/v1/workshops/${workshop.id}/commands`, {
        data: { type: "direct_message", content: "😀".repeat(10_000) },
        headers: { Origin: baseURL ?? "" },
      });
      if (!answer.ok()) return (await answer.json()).reason;
    }
  };
  await expect.poll(sendUntilRefused).toBe("person_storage_full");

  await tab(guest, "Chat").click();
  await say(guest, "Can anyone read this?");
  const unsent = guest.getByRole("list", { name: "Unsent" });
  await expect(unsent).toContainText(/Can anyone read this\?.*You have used the 2(\.\d)? MB/);
  await expect(unsent.getByRole("alert")).toBeInViewport();
  await expectAccessible(guest);
  await photograph("quota", { guest });

  await say(instructor, "Welcome");
  await expect(messages(guest)).toHaveText([/Welcome/]);
  await button(unsent, "Edit").click();
  await expect(messageBox(guest)).toHaveValue("Can anyone read this?");
});
