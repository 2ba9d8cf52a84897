import { Refusal } from "@atelier/client";
// The legacy build also runs in browsers that are a few years old.
import {
  GlobalWorkerOptions,
  getDocument,
  PDFDataRangeTransport,
  type PDFDocumentLoadingTask,
  type PDFPageProxy,
  TextLayer,
  VerbosityLevel,
} from "pdfjs-dist/legacy/build/pdf.mjs";
import workerUrl from "pdfjs-dist/legacy/build/pdf.worker.min.mjs?url";
import { siteUrl } from "../../ui/server";
import { fetchBytes } from "../resource/files";
import { type Annotation, linksOf } from "./pdfLinks";

const RANGE_BYTES = 256 * 1024;
const MAX_PAGES = 1_000;
/** Phones refuse a much larger canvas. */
const MAX_PIXELS = 12_000_000;

GlobalWorkerOptions.workerSrc = workerUrl;

function load(source: Parameters<typeof getDocument>[0] & object): PDFDocumentLoadingTask {
  const assets = siteUrl(import.meta.env.PDF_ASSETS).href;
  return getDocument({
    ...source,
    cMapUrl: `${assets}cmaps/`,
    iccUrl: `${assets}iccs/`,
    standardFontDataUrl: `${assets}standard_fonts/`,
    wasmUrl: `${assets}wasm/`,
    isEvalSupported: false,
    verbosity: VerbosityLevel.ERRORS,
  });
}

/**
 * Fetches only the parts of the file that pages need. It does so through `fetchBytes`, since
 * pdf.js's own loader never asks again for a range that failed.
 */
export function openPdf(url: string, size: number, onFailure: (error: unknown) => void) {
  const range = new PDFDataRangeTransport(size, null);
  let wanted = true;
  range.abort = () => {
    wanted = false;
  };
  range.requestDataRange = (begin, end) => {
    fetchBytes(url, [begin, end])
      .then((bytes) => wanted && range.onDataRange(begin, bytes))
      .catch(onFailure);
  };
  return load({ range, rangeChunkSize: RANGE_BYTES, disableStream: true, disableAutoFetch: true });
}

/** Opens a file as the room will, and says why if it cannot be a deck. */
export async function countPages(file: File): Promise<number> {
  if (!(await file.slice(0, 1024).text()).includes("%PDF-")) {
    throw new Refusal(
      "bad_file",
      "This is not a PDF. In PowerPoint, Keynote or Google Slides, export the slides as PDF, and upload that.",
    );
  }
  const task = load({ data: await file.arrayBuffer() });
  try {
    const pdf = await task.promise;
    if (pdf.numPages > MAX_PAGES) {
      const counts = `${pdf.numPages.toLocaleString()} pages, and a deck may have ${MAX_PAGES.toLocaleString()}`;
      throw new Refusal("bad_file", `This PDF has ${counts}. Split it.`);
    }
    await Promise.all([pdf.getPage(1), pdf.getPage(pdf.numPages)]);
    return pdf.numPages;
  } catch (error) {
    throw refusalOf(error);
  } finally {
    task.destroy();
  }
}

export function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  switch (error instanceof Error ? error.name : "") {
    case "PasswordException":
      return new Refusal("bad_file", "This PDF is encrypted. Export it again without a password.");
    case "InvalidPDFException":
    case "UnknownErrorException":
      return new Refusal("bad_file", "This PDF is damaged, and cannot be opened. Export it again.");
    default:
      return new Refusal("unavailable", "The PDF viewer did not start. Reload the page.");
  }
}

/** A page's picture, its selectable text and its links, made apart so that they appear at once. */
export async function drawPage(
  page: PDFPageProxy,
  width: number,
  signal: AbortSignal,
  follow: (link: Annotation) => void,
) {
  signal.throwIfAborted();
  const viewport = page.getViewport({ scale: width / page.getViewport({ scale: 1 }).width });
  const density = Math.min(devicePixelRatio, Math.sqrt(MAX_PIXELS / (width * viewport.height)));
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(width * density);
  canvas.height = Math.round(viewport.height * density);
  const painting = page.render({ canvas, viewport, transform: [density, 0, 0, density, 0, 0] });
  signal.addEventListener("abort", () => painting.cancel());

  const text = document.createElement("div");
  text.style.setProperty("--total-scale-factor", String(viewport.scale * page.userUnit));
  const [, annotations] = await Promise.all([painting.promise, page.getAnnotations()]);
  // Not getTextContent(), which needs the async iterator that Safari's streams lack.
  const textContentSource = page.streamTextContent();
  await new TextLayer({ container: text, viewport, textContentSource }).render();
  const links = linksOf(annotations, viewport, follow);
  signal.throwIfAborted();
  return { layers: [canvas, text, ...links], aspect: width / viewport.height };
}
