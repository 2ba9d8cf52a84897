import { useEffect, useRef } from "react";
import { announce } from "../ui/notifications";
import css from "./Countdown.module.css";
import { useServerNow } from "./useServerNow";

interface CountdownProps {
  /** On the server's clock. */
  until: string;
  /** Whether a screen reader is told of the last minute. One countdown on a page should be. */
  speaks?: boolean;
  /** Adds "left", where it could be read as a time of day. */
  worded?: boolean;
}

export function Countdown({ until, speaks, worded }: CountdownProps) {
  const now = useServerNow(200);
  const left = now === undefined ? undefined : Math.ceil((Date.parse(until) - now) / 1_000);
  const lastMinute = left !== undefined && left <= 60;
  const hadMore = useRef(false);

  useEffect(() => {
    if (speaks && lastMinute && hadMore.current) announce("One minute left");
    hadMore.current = left !== undefined && !lastMinute;
  }, [speaks, lastMinute, left]);

  return (
    <span role="timer" aria-label="Time left" className={css.countdown} data-urgent={lastMinute}>
      {left === undefined ? "–:––" : formatSeconds(left)}
      {worded && (left ?? 0) > 0 && <small> left</small>}
    </span>
  );
}

export function formatSeconds(total: number): string {
  if (total <= 0) return "Time is up";
  const pad = (part: number) => String(part).padStart(2, "0");
  const [hours, minutes] = [Math.floor(total / 3_600), Math.floor(total / 60) % 60];
  return `${hours > 0 ? `${hours}:${pad(minutes)}` : minutes}:${pad(total % 60)}`;
}
