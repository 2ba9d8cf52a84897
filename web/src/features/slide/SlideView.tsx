import { lazy, Suspense, useMemo } from "react";
import { Loading, LoadingOrFailed } from "../../ui/states";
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
  const { text, ...query } = useText(deck);
  const slides = useMemo(() => (text === undefined ? undefined : splitSlides(text)), [text]);
  return (
    <SlideFrame>
      {slides ? <MarkdownSlide text={slides[page - 1] ?? ""} /> : <LoadingOrFailed query={query} />}
      {overlay}
    </SlideFrame>
  );
}
