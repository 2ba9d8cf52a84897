import { type RefObject, useEffect, useEffectEvent } from "react";

const USES_ARROWS = "input, textarea, select, pre, [contenteditable], [role=tablist], [popover]";

interface SlideKeys {
  viewer: RefObject<HTMLElement | null>;
  page: number;
  /** Whether Page Up and Page Down, which clickers send, turn the page wherever the focus is. */
  clicker: boolean;
  turnTo(page: number): void;
}

export function useSlideKeys({ viewer, page, clicker, turnTo }: SlideKeys): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { target, key, shiftKey } = event;
    const slides = viewer.current;
    if (!slides || !(target instanceof Element) || slides.closest("[inert]")) return;
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    // A dialog keeps the keys to itself, even when the focus has slipped out of it.
    if (document.querySelector("dialog[open]") !== slides.closest("dialog")) return;

    const free = !target.closest(USES_ARROWS) && !shiftKey;
    const near =
      free && (slides.contains(target) || target.contains(slides) || target.matches("h1"));
    const steps: Record<string, number | false> = {
      ArrowRight: free && 1,
      ArrowLeft: free && -1,
      PageDown: (clicker || near) && 1,
      PageUp: (clicker || near) && -1,
      " ": near && !target.closest("button, a") && 1,
      Home: near && Number.NEGATIVE_INFINITY,
      End: near && Number.POSITIVE_INFINITY,
    };
    const step = steps[key];
    if (!step) return;
    event.preventDefault();
    turnTo(page + step);
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
}
