import { useLayoutEffect, useRef } from "react";
import { Markdown } from "../../ui/markdown/Markdown";
import { shrinkToFit } from "./shrinkToFit";
import css from "./slideFrame.module.css";
import { useWidth } from "./useWidth";

/** One slide's text, for a Sheet. It shrinks to fit, and scrolls only when that is not enough. */
export function MarkdownSlide({ text }: { text: string }) {
  const box = useRef<HTMLDivElement>(null);
  const width = useWidth(box);

  useLayoutEffect(() => {
    const slide = box.current;
    if (!slide || !text || width === 0) return;
    const shrink = () => shrinkToFit(slide);
    shrink();
    document.fonts.addEventListener("loadingdone", shrink);
    return () => document.fonts.removeEventListener("loadingdone", shrink);
  }, [text, width]);

  return (
    <div ref={box} className={css.text}>
      <Markdown text={text} />
    </div>
  );
}
