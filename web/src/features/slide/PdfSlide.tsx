import type { Refusal } from "@atelier/client";
import type { PDFDocumentProxy } from "pdfjs-dist";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { useRoom } from "../../room/hooks";
import { spreadMs } from "../../room/spread";
import { toast } from "../../ui/notifications";
import { Failed, Loading } from "../../ui/states";
import { useFileUrl } from "../resource/files";
import { drawPage, openPdf, refusalOf } from "./pdf";
import css from "./pdf.module.css";
import { targetOf } from "./pdfLinks";
import { SlideFrame, type SlideProps } from "./SlideFrame";
import { useWidth } from "./useWidth";

/** A failure starts the document afresh when the reader asks, or when the page turns. */
export default function PdfSlide(props: SlideProps) {
  const [failure, setFailure] = useState<{ refusal: Refusal; page: number }>();
  if (failure && failure.page !== props.page) setFailure(undefined);
  if (!failure) {
    const fail = (error: unknown) => setFailure({ refusal: refusalOf(error), page: props.page });
    return <Pages {...props} onFailure={fail} />;
  }
  return (
    <SlideFrame>
      <Failed refusal={failure.refusal} onRetry={() => setFailure(undefined)} />
    </SlideFrame>
  );
}

function Pages({
  deck,
  page,
  turnTo,
  overlay,
  onFailure,
}: SlideProps & { onFailure(error: unknown): void }) {
  const room = useRoom();
  const url = useFileUrl(deck);
  const size = deck.size ?? 0;
  const [pdf, setPdf] = useState<PDFDocumentProxy>();
  const [drawn, setDrawn] = useState<{ page: number; aspect: number }>();
  const surface = useRef<HTMLDivElement>(null);
  const width = useWidth(surface);
  const fail = useEffectEvent(onFailure);
  const arrive = useEffectEvent((from: number, target: number | undefined) => {
    if (from !== page) return;
    if (target === undefined) toast("That link leads to no slide of this deck.");
    else turnTo(target);
  });

  useEffect(() => {
    let open = true;
    const report = (error: unknown) => open && fail(error);
    const task = openPdf(url, size, report);
    task.promise.then(setPdf, report);
    return () => {
      open = false;
      setPdf(undefined);
      task.destroy();
    };
  }, [url, size]);

  useEffect(() => {
    if (!pdf || width === 0) return;
    const drawing = new AbortController();
    (async () => {
      const source = await pdf.getPage(page);
      const { layers, aspect } = await drawPage(source, width, drawing.signal, async (link) =>
        arrive(page, await targetOf(pdf, page, link)),
      );
      surface.current?.replaceChildren(...layers);
      setDrawn({ page, aspect });
      source.cleanup();
      if (page === pdf.numPages) return;
      // The whole room has just turned the page.
      await new Promise((resume) => setTimeout(resume, spreadMs(room)));
      // Whatever is wrong with the next page is told when it is shown.
      if (!drawing.signal.aborted) fetchAhead(pdf, page + 1).catch(() => {});
    })().catch((error) => drawing.signal.aborted || fail(error));
    return () => drawing.abort();
  }, [pdf, page, width, room]);

  return (
    <SlideFrame aspect={drawn?.aspect}>
      <div ref={surface} className={css.page} />
      {drawn?.page === page ? (
        overlay
      ) : (
        <div className={css.waiting}>
          <Loading>Loading slide {page}…</Loading>
        </div>
      )}
    </SlideFrame>
  );
}

/** Brings a page's bytes into the browser, so that turning to it waits for no request. */
async function fetchAhead(pdf: PDFDocumentProxy, number: number): Promise<void> {
  const page = await pdf.getPage(number);
  await page.getOperatorList();
  page.cleanup();
}
