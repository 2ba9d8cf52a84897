import {
  type KeyboardEvent,
  type RefObject,
  type UIEvent,
  useRef,
  useState,
  type WheelEvent,
} from "react";

const AT_END_PX = 4;
const NEAR_END_PX = 32;

/** Keeps a scroller at its end until the reader moves up, and again once they come back down. */
export function useStickToEnd(scroller: RefObject<HTMLElement | null>) {
  const [following, setFollowing] = useState(true);
  // Read between renders, by scroll events and animation frames.
  const live = useRef({ following: true, top: 0, height: 0, scheduled: false }).current;

  function set(value: boolean) {
    live.following = value;
    setFollowing(value);
  }

  /** Waits for the frame, because scroll events come first and may say that the reader left. */
  function keepUp() {
    if (live.scheduled || !live.following) return;
    live.scheduled = true;
    requestAnimationFrame(() => {
      live.scheduled = false;
      const element = scroller.current;
      if (!element || !live.following) return;
      element.scrollTop = element.scrollHeight;
      live.top = element.scrollTop;
      live.height = element.scrollHeight;
    });
  }

  function follow() {
    set(true);
    keepUp();
  }

  function onScroll({ currentTarget }: UIEvent<HTMLElement>) {
    const { scrollTop, scrollHeight, clientHeight } = currentTarget;
    const fromEnd = scrollHeight - clientHeight - scrollTop;
    const shrank = scrollHeight < live.height;
    if (scrollTop < live.top && !shrank && fromEnd > AT_END_PX) set(false);
    else if (scrollTop > live.top && fromEnd < NEAR_END_PX) set(true);
    live.top = scrollTop;
    live.height = scrollHeight;
  }

  /** In a fast feed the next jump to the end would swallow a wheel's first small step. */
  function onWheel({ deltaX, deltaY, currentTarget }: WheelEvent<HTMLElement>) {
    if (-deltaY > Math.abs(deltaX) && currentTarget.scrollTop > 0) set(false);
  }

  /** The browser would glide towards an end that moves, and stop short of it. */
  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    if (event.target !== event.currentTarget) return;
    if (event.key === "End") follow();
    else if (event.key === "Home") event.currentTarget.scrollTop = 0;
    else return;
    event.preventDefault();
  }

  return { following, follow, keepUp, handlers: { onScroll, onWheel, onKeyDown } };
}
