import type { Resource } from "@atelier/client";
import type { CSSProperties, ReactNode } from "react";
import css from "./slideFrame.module.css";

export interface SlideProps {
  deck: Resource;
  page: number;
  turnTo(page: number): void;
  /** Laid over the slide, and exactly as large. */
  overlay?: ReactNode;
}

/** A slide's surface: as large as its parent's width and the inherited --slide-height allow. */
export function SlideFrame({
  aspect = 16 / 9,
  children,
}: {
  aspect?: number;
  children: ReactNode;
}) {
  return (
    <div className={css.sheet} style={{ "--aspect": aspect } as CSSProperties}>
      {children}
    </div>
  );
}
