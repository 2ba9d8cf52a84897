import { expect, type Page } from "@playwright/test";
import { chooseFile, linkedPdf, pdfDeck } from "./support/files";
import { PHONE, test } from "./support/fixtures";
import { button, confirm, expectAccessible, messageBox, tab } from "./support/room";

const shelf = (page: Page) => page.getByRole("region", { name: "Your decks" });
const slides = (page: Page) => page.getByRole("region", { name: "Slides", exact: true });

test("a PDF is checked, presented, followed, browsed and pointed at", async ({
  instructor,
  newGuest,
}) => {
  for (const [name, bytes, reason] of [
    ["talk.pptx", Buffer.from("PK\x03\x04"), /not a PDF.*export the slides as PDF/],
    ["locked.pdf", pdfDeck(1, { encrypted: true }), /encrypted/],
    ["cut.pdf", pdfDeck(3).subarray(0, 200), /damaged/],
    ["book.pdf", pdfDeck(1_001), /1,001 pages/],
  ] as const) {
    await chooseFile(shelf(instructor), "PDF slides", name, bytes);
    await expect(shelf(instructor).getByRole("alert")).toHaveText(reason);
    await button(instructor, "Dismiss").click();
  }
  await chooseFile(shelf(instructor), "PDF slides", "Pipes.pdf", pdfDeck(8, { padding: 400_000 }));
  await button(instructor, "Present").click();
  await expect(slides(instructor)).toContainText("Slide 1");
  await instructor.keyboard.press("ArrowRight");
  await messageBox(instructor).press("ArrowRight");
  await messageBox(instructor).press("PageDown");

  // She comes late, and the first part of the file that she asks for is lost.
  const ada = await newGuest("Ada", {
    prepare: (page) => page.route("**/files/*", (route) => route.abort(), { times: 1 }),
  });
  await expect(slides(ada)).toContainText("Slide 3日本");
  await expect(slides(ada).getByRole("link")).toHaveAttribute("href", "https://example.org/3");
  const corner = await slides(ada)
    .locator("canvas")
    .evaluate((canvas: HTMLCanvasElement) =>
      canvas.getContext("2d")?.getImageData(9, 9, 1, 1).data.join(),
    );
  expect(corner).toBe("0,0,255,255");
  await slides(ada)
    .getByText("Slide 3")
    .dblclick({ position: { x: 20, y: 20 } });
  expect(await ada.evaluate(() => String(getSelection()).trim())).toBe("Slide");

  await ada.keyboard.press("ArrowLeft");
  await instructor.getByLabel("Slide number").fill("7");
  await instructor.getByLabel("Slide number").press("Enter");
  await expect(button(ada, "Back to live (7)")).toBeVisible();
  await expect(slides(ada)).toContainText("Slide 2");
  await button(ada, "Back to live (7)").click();
  await button(instructor, "Next slide").click();
  await expect(slides(ada)).toContainText("Slide 8");

  await button(instructor, "Pointer").click();
  await slides(instructor).locator("canvas").hover({ force: true });
  const dot = ada.getByRole("img", { name: "pointer" });
  await expect(dot).toHaveAttribute("style", /left: (49|50)[.\d]*%; top: (49|50)/);
  await expectAccessible(ada);
  await button(instructor, "Stop presenting").click();
  await expect(slides(ada)).toBeHidden();

  await tab(ada, "Resources").click();
  await button(ada, "Read").click();
  await ada.keyboard.press("PageDown");
  await expect(ada.getByRole("dialog")).toContainText("Slide 2");
});

/** Takes from the page, and from pdf.js's worker, what some Safari since 17.5 lacks. */
async function withoutNewerApis(page: Page): Promise<void> {
  const script = `
    delete ReadableStream.prototype[Symbol.asyncIterator];
    delete ReadableStream.prototype.values;
    delete Response.prototype.bytes;
    delete Blob.prototype.bytes;
    delete Promise.try;
    delete URL.parse;
    delete RegExp.escape;
    delete Math.sumPrecise;
    delete Uint8Array.fromBase64;
    for (const name of ["toHex", "toBase64"]) delete Uint8Array.prototype[name];
    for (const name of ["getOrInsert", "getOrInsertComputed"]) delete Map.prototype[name];
    for (const name of ["map", "filter", "find", "some", "every", "forEach", "toArray"]) {
      delete Iterator.prototype[name];
    }
    for (const name of ["Iterator", "Float16Array", "requestIdleCallback", "ImageDecoder"]) {
      delete globalThis[name];
    }`;
  await page.addInitScript(script);
  await page.context().route("**/pdf.worker*", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ contentType: "text/javascript", body: script + (await response.text()) });
  });
}

test("links turn a PDF's pages, in a browser that lacks what Safari lacks", async ({
  instructor,
  newGuest,
}) => {
  await withoutNewerApis(instructor);
  await instructor.reload();
  await chooseFile(shelf(instructor), "PDF slides", "Links.pdf", linkedPdf());
  await button(instructor, "Present").click();
  const ada = await newGuest("Ada", { ...PHONE, prepare: withoutNewerApis });
  const link = (page: Page, index: number) => slides(page).getByRole("link").nth(index);
  await expect(slides(ada)).toContainText("Slide 1");

  await link(instructor, 0).click();
  await expect(slides(instructor)).toContainText("Slide 3");
  await expect(slides(ada)).toContainText("Slide 3");
  await link(instructor, 2).press("Enter");
  await expect(slides(ada)).toContainText("Slide 2");
  await expect(slides(instructor)).toBeFocused();

  await link(ada, 1).tap();
  await expect(slides(ada)).toContainText("Slide 4");
  await link(ada, 4).tap();
  await expect(ada.getByText("That link leads to no slide of this deck.")).toBeVisible();
  await link(ada, 3).tap();
  await expect(slides(ada)).toContainText("Slide 1");
  await expect(button(ada, "Back to live (2)")).toBeVisible();
  await expect(slides(instructor)).toContainText("Slide 2");
  await expectAccessible(ada);
});

test("a Markdown deck is written, and corrected while it is shown", async ({ instructor }) => {
  await button(instructor, "Markdown slides").click();
  const text = "\ufeff---\r\nmarp: true\r\n---\r\n# Café\r\n---\r\n```yaml\r\n---\r\na: 1\r\n```";
  await chooseFile(
    instructor.getByRole("dialog"),
    "Open a Markdown file",
    "Intro.md",
    Buffer.from(text, "utf16le"),
  );
  await expect(instructor.getByRole("region", { name: "Preview" })).toContainText(
    "Slide 1 of 2Café",
  );
  await confirm(instructor, "Save");
  await button(instructor, "Present").click();
  await button(instructor, "Next slide").click();
  await expect(slides(instructor).locator("pre")).toHaveText("---\na: 1");

  await tab(instructor, "Resources").click();
  await button(instructor, "Edit slides").click();
  await instructor.getByLabel("Markdown", { exact: true }).fill("# Only this");
  await confirm(instructor, "Save");
  await expect(slides(instructor).getByRole("heading", { name: "Only this" })).toBeVisible();
});
