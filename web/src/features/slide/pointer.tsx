import type { Slide } from "@atelier/client";
import { type PointerEvent, useEffect, useRef, useState } from "react";
import { useFrames, useRoom } from "../../room/hooks";
import css from "./slideFrame.module.css";
import type { Spot } from "./slides";

const SEND_EVERY_MS = 80;
/** A signal may be lost, so a resting pointer is sent again, and a silent one fades. */
const REPEAT_MS = 1_500;
const FADE_MS = 6_000;

/** The instructor's pointer, while it is on this slide. */
export function PointerDot({ resource_id, page }: Slide) {
  const [at, setAt] = useState<Slide & Spot>();
  useFrames(({ type, payload }) => {
    if (type !== "slide_pointer") return;
    const { x, y } = payload;
    setAt(x === null || y === null ? undefined : { ...payload, x, y });
  });
  useEffect(() => {
    if (!at) return;
    const timer = setTimeout(() => setAt(undefined), FADE_MS);
    return () => clearTimeout(timer);
  }, [at]);

  if (at?.resource_id !== resource_id || at.page !== page) return null;
  const style = { left: `${at.x * 100}%`, top: `${at.y * 100}%` };
  return (
    <span role="img" aria-label="The instructor's pointer" className={css.dot} style={style} />
  );
}

/** Covers the slide, and sends where the mouse or a finger is on it. */
export function PointerPad() {
  const { connection } = useRoom();
  const spot = useRef<Spot>(undefined);

  useEffect(() => {
    let sent: Spot | undefined;
    let sentAt = 0;
    const timer = setInterval(() => {
      if (spot.current === sent && !(sent && performance.now() - sentAt > REPEAT_MS)) return;
      sent = spot.current;
      sentAt = performance.now();
      connection.signal({ type: "slide_point", ...sent });
    }, SEND_EVERY_MS);
    return () => {
      clearInterval(timer);
      if (sent) connection.signal({ type: "slide_point" });
    };
  }, [connection]);

  function aim({ currentTarget, clientX, clientY }: PointerEvent) {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    spot.current = { x: share(clientX - left, width), y: share(clientY - top, height) };
  }

  return (
    <div
      className={css.aim}
      onPointerDown={aim}
      onPointerMove={aim}
      onPointerLeave={() => {
        spot.current = undefined;
      }}
    />
  );
}

function share(offset: number, length: number): number {
  return Math.round(Math.max(0, Math.min(1, offset / length)) * 1000) / 1000;
}
