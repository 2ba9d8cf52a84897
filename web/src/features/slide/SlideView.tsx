import { lazy, Suspense, useMemo } from "react";
import { Failed, Loading } from "../../ui/states";
import { useText } from "../resource/files";
import { splitSlides } from "./deckText";
import { MarkdownSlide } from "./MarkdownSlide";
import { SlideFrame, type SlideProps } from "./SlideFrame";

const PdfSlide = lazy(() => import("./PdfSlide"));

export function SlideView(props: SlideProps) {
  if (props.deck.kind === "markdown") return <WrittenSlide {...props} />;
  return (
    <Suspense
      fallback={
        <SlideFrame>
          <Loading />
        </SlideFrame>
      }
    >
      <PdfSlide key={props.deck.id} {...props} />
    </Suspense>
  );
}

function WrittenSlide({ deck, page, overlay }: SlideProps) {
  const { value, refusal, reload } = useText(deck);
  const slides = useMemo(() => (value === undefined ? undefined : splitSlides(value)), [value]);
  return (
    <SlideFrame>
      {refusal && <Failed refusal={refusal} onRetry={reload} />}
      {slides ? <MarkdownSlide text={slides[page - 1] ?? ""} /> : !refusal && <Loading />}
      {overlay}
    </SlideFrame>
  );
}
