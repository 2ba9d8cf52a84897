import { deflateSync } from "node:zlib";
import type { Locator } from "@playwright/test";
import { button } from "./room";

/** Presses a button that asks for a file, and answers it. */
export async function chooseFile(scope: Locator, label: string, name: string, buffer: Buffer) {
  const chooser = scope.page().waitForEvent("filechooser");
  await button(scope, label).click();
  await (await chooser).setFiles({ name, buffer, mimeType: "application/octet-stream" });
}

/**
 * A PDF whose page N says "Slide N" and 日本, and has a link. The Japanese can be read only with one
 * of pdf.js's character maps. `padding` bytes of comment make each page a download of its own.
 */
export function pdfDeck(pages: number, { padding = 0, encrypted = false } = {}): Buffer {
  const numbers = Array.from({ length: pages }, (_, index) => index + 1);
  const japanese = `<</Type/Font/Subtype/Type0/BaseFont/Gothic/Encoding/UniJIS-UCS2-H/DescendantFonts[
    <</Type/Font/Subtype/CIDFontType0/BaseFont/Gothic/FontDescriptor<</FontName/Gothic/Flags 4>>
    /CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>>>]>>`;
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    `<</Type/Pages/Count ${pages}/Kids[${numbers.map((n) => `${n + 3} 0 R`).join(" ")}]
      /MediaBox[0 0 960 540]/Resources<</Font<</A<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>/J ${japanese}>>>>>>`,
    `<</Filter/Standard/V 1/R 2/P -4/O<${"ab".repeat(32)}>/U<${"cd".repeat(32)}>>>`,
    ...numbers.map(
      (n) => `<</Type/Page/Parent 2 0 R/Contents ${n + 3 + pages} 0 R
        /Annots[<</Subtype/Link/Rect[80 60 300 100]/A<</S/URI/URI(https://example.org/${n})>>>>]>>`,
    ),
    ...numbers.map((n) => {
      const drawing = `%${"x".repeat(padding)}\n0 0 1 rg 0 500 960 40 re f 0 g
        BT /A 72 Tf 80 300 Td (Slide ${n}) Tj /J 40 Tf 0 -90 Td <65e5672c> Tj ET`;
      return `<</Length ${drawing.length}>>\nstream\n${drawing}\nendstream`;
    }),
  ];
  return pdfOf(objects, encrypted ? "/Encrypt 3 0 R/ID[<00><00>]" : "");
}

/**
 * Four compressed pages that say "Slide N". Each has five links, from left to right: to page 3, to
 * page 4 by a name, to the page before, to the first page, and to a name that the file lacks.
 */
export function linkedPdf(): Buffer {
  const numbers = [1, 2, 3, 4];
  const links = [
    "/A<</S/GoTo/D[5 0 R/Fit]>>",
    "/Dest(end)",
    "/A<</S/Named/N/PrevPage>>",
    "/A<</S/Named/N/FirstPage>>",
    "/Dest(gone)",
  ].map((target, at) => `<</Subtype/Link/Rect[${at * 150} 60 ${at * 150 + 100} 160]${target}>>`);
  return pdfOf([
    "<</Type/Catalog/Pages 2 0 R/Names<</Dests<</Names[(end)[6 0 R/Fit]]>>>>>>",
    `<</Type/Pages/Count 4/Kids[3 0 R 4 0 R 5 0 R 6 0 R]/MediaBox[0 0 960 540]
      /Resources<</Font<</A<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>`,
    ...numbers.map(
      (n) => `<</Type/Page/Parent 2 0 R/Contents ${n + 6} 0 R/Annots[${links.join("")}]>>`,
    ),
    ...numbers.map((n) => {
      const drawing = deflateSync(`BT /A 72 Tf 80 300 Td (Slide ${n}) Tj ET`).toString("latin1");
      return `<</Filter/FlateDecode/Length ${drawing.length}>>\nstream\n${drawing}\nendstream`;
    }),
  ]);
}

function pdfOf(objects: string[], lock = ""): Buffer {
  let file = "%PDF-1.7\n";
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [position, object] of objects.entries()) {
    index += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${position + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R${lock}>>`;
  return Buffer.from(`${file}${index}${trailer}\nstartxref\n${file.length}\n%%EOF\n`, "latin1");
}
