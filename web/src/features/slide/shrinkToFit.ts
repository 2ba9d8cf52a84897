const SMALLEST = 0.4;

/** Sets the box's --fit to the largest scale at which neither it nor its code has to scroll. */
export function shrinkToFit(box: HTMLElement, largest = 1): void {
  const overflows = () =>
    box.scrollHeight > box.clientHeight ||
    Array.from(box.querySelectorAll("pre")).some((code) => code.scrollWidth > code.clientWidth);
  for (let scale = largest; scale >= SMALLEST; scale *= 0.94) {
    box.style.setProperty("--fit", String(scale));
    if (!overflows()) return;
  }
}
