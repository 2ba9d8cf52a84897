import { useEffect, useRef } from "react";
import { Slot } from "../../room/Slot";
import { shrinkToFit } from "../slide/shrinkToFit";
import css from "./projector.module.css";

/** The poll and the question, as large as fits, since nobody can scroll a wall. */
export function Activities({ largestScale }: { largestScale: number }) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const column = box.current;
    if (!column) return;
    const refit = () => shrinkToFit(column, largestScale);
    const resizes = new ResizeObserver(refit);
    const changes = new MutationObserver(refit);
    resizes.observe(column, { box: "border-box" });
    changes.observe(column, { childList: true, characterData: true, subtree: true });
    return () => {
      resizes.disconnect();
      changes.disconnect();
    };
  }, [largestScale]);
  return (
    <div ref={box} className={css.activities}>
      <Slot of="projector" />
    </div>
  );
}
