import type { PageViewport, PDFDocumentProxy } from "pdfjs-dist";

type PageReference = Parameters<PDFDocumentProxy["getPageIndex"]>[0];

/** What pdf.js tells of an annotation. One that is a link has an address, a destination or an action. */
export interface Annotation {
  rect: number[];
  url?: string;
  dest?: string | [page: number | PageReference, ...view: unknown[]];
  action?: string;
  overlaidText?: string;
}

/** The step that each named action takes. Whoever turns the page keeps it within the deck. */
const STEPS = new Map([
  ["NextPage", 1],
  ["PrevPage", -1],
  ["FirstPage", Number.NEGATIVE_INFINITY],
  ["LastPage", Number.POSITIVE_INFINITY],
]);

/** A page's links, to be laid over it. A press on one that leads within the deck calls `follow`. */
export function linksOf(
  annotations: Annotation[],
  viewport: PageViewport,
  follow: (link: Annotation) => void,
): HTMLAnchorElement[] {
  return annotations.flatMap((annotation) => {
    const { rect, url = "", dest, action = "", overlaidText } = annotation;
    const link = document.createElement("a");
    if (/^(https?:\/\/|mailto:)/i.test(url)) {
      Object.assign(link, { href: url, title: url, target: "_blank", rel: "noopener noreferrer" });
    } else if (dest || STEPS.has(action)) {
      Object.assign(link, { href: location.href, title: overlaidText || "Go to another slide" });
      link.addEventListener("click", (event) => {
        event.preventDefault();
        // The link goes with its page, and would take the keyboard's place with it.
        link.closest<HTMLElement>("[tabindex]")?.focus({ preventScroll: true });
        follow(annotation);
      });
    } else {
      return [];
    }
    const [x1, y1, x2, y2] = viewport.convertToViewportRectangle(rect);
    Object.assign(link.style, {
      left: `${Math.min(x1, x2)}px`,
      top: `${Math.min(y1, y2)}px`,
      width: `${Math.abs(x2 - x1)}px`,
      height: `${Math.abs(y2 - y1)}px`,
    });
    return link;
  });
}

/**
 * The page that a link on page `from` leads to, if the deck has it. This may fetch more of the
 * file, so it waits for a press: a slide with a navigation bar has dozens of links.
 */
export async function targetOf(
  pdf: PDFDocumentProxy,
  from: number,
  { dest, action = "" }: Annotation,
): Promise<number | undefined> {
  const step = STEPS.get(action);
  if (step) return from + step;
  try {
    const [page] = (typeof dest === "string" ? await pdf.getDestination(dest) : dest) ?? [];
    const index = typeof page === "number" ? page : await pdf.getPageIndex(page);
    return index >= 0 && index < pdf.numPages ? index + 1 : undefined;
  } catch {
    // Taking pages out of a PDF leaves the links to them behind.
    return undefined;
  }
}
