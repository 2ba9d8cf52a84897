import { ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "../../ui/Button";
import { FullScreenButton } from "./FullScreenButton";
import type { SlideProps } from "./SlideFrame";
import { SlideView } from "./SlideView";
import css from "./slide.module.css";
import { useSlideKeys } from "./useSlideKeys";

interface ViewerProps extends SlideProps {
  label: string;
  clicker: boolean;
  /** More controls. */
  children?: ReactNode;
}

/** A slide, and the buttons and keys that turn it. */
export function Viewer({ label, clicker, children, ...slide }: ViewerProps) {
  const { deck, page, turnTo } = slide;
  const viewer = useRef<HTMLElement>(null);
  useSlideKeys({ viewer, page, clicker, turnTo });
  return (
    <section ref={viewer} className={css.viewer} aria-label={label} tabIndex={-1}>
      <h2 className="visually-hidden">{deck.title}</h2>
      <SlideView {...slide} />
      <div className={`row spread ${css.controls}`}>
        <Pager page={page} pages={deck.pages ?? 1} turnTo={turnTo} />
        <div className="row end tight">
          {children}
          <FullScreenButton of={viewer} />
        </div>
      </div>
    </section>
  );
}

function Pager({
  page,
  pages,
  turnTo,
}: {
  page: number;
  pages: number;
  turnTo(page: number): void;
}) {
  const [typed, setTyped] = useState<string>();
  const look = { variant: "quiet", small: true, label: "hidden" } as const;
  function jump() {
    if (typed) turnTo(Number(typed));
    setTyped(undefined);
  }
  return (
    <div className={`row tight ${css.pager}`}>
      <Button
        {...look}
        data-repeatable
        icon={ChevronLeft}
        busy={page === 1}
        onClick={() => turnTo(page - 1)}
      >
        Previous slide
      </Button>
      <input
        aria-label="Slide number"
        inputMode="numeric"
        maxLength={4}
        value={typed ?? page}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setTyped(target.value.replace(/\D/g, ""))}
        onKeyDown={({ key }) => key === "Enter" && jump()}
        onBlur={jump}
      />
      <span className="muted">of {pages}</span>
      <Button
        {...look}
        data-repeatable
        icon={ChevronRight}
        busy={page === pages}
        onClick={() => turnTo(page + 1)}
      >
        Next slide
      </Button>
    </div>
  );
}
