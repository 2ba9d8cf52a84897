const PRESSABLE = "button, a[href]";
/** Safari does not count taps, and Chrome counts those on neighbouring buttons too. */
const DOUBLE_TAP_MS = 300;
const DOUBLE_TAP_PX = 10;

/**
 * Makes a double click, a double tap or a held key one press, on every button and link. It does not
 * ask what the first press hit, because a quick answer may have put another button in its place.
 * A button that people press many times on purpose has the attribute `data-repeatable`.
 */
export function ignoreDoubleClicks(): void {
  let last: PointerEvent | undefined;
  let tappedAgain = false;

  function onPointerUp(event: PointerEvent) {
    tappedAgain =
      last !== undefined &&
      event.timeStamp - last.timeStamp < DOUBLE_TAP_MS &&
      Math.hypot(event.x - last.x, event.y - last.y) < DOUBLE_TAP_PX;
    last = event;
  }

  function onClick(event: MouseEvent) {
    // A click from the keyboard has the detail 0.
    const again =
      last?.pointerType === "touch" ? tappedAgain && event.detail > 0 : event.detail > 1;
    if (again) ignore(event);
  }

  addEventListener("pointerup", onPointerUp, true);
  addEventListener("click", onClick, true);
  addEventListener(
    "keydown",
    (event) => event.repeat && event.key === "Enter" && ignore(event),
    true,
  );
}

function ignore(event: Event): void {
  const pressed = event.target instanceof Element ? event.target.closest(PRESSABLE) : null;
  if (!pressed || pressed.hasAttribute("data-repeatable")) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}
