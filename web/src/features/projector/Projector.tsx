import { isClosed, type Resource, type WorkshopStatus } from "@atelier/client";
import { QrCode } from "lucide-react";
import { type RefObject, useEffect, useRef, useState } from "react";
import { ConnectionBanner } from "../../room/ConnectionBanner";
import { useRoomState } from "../../room/hooks";
import { Boundary } from "../../ui/Boundary";
import { Button } from "../../ui/Button";
import { useTitle } from "../../ui/useTitle";
import { FullScreenButton } from "../slide/FullScreenButton";
import { PointerDot } from "../slide/pointer";
import { SlideView } from "../slide/SlideView";
import { liveDeck } from "../slide/slides";
import { useSlideKeys } from "../slide/useSlideKeys";
import { useSlideNavigation } from "../slide/useSlideNavigation";
import { Activities } from "./Activities";
import { JoinInstructions } from "./JoinInstructions";
import css from "./projector.module.css";

const STANDING: Record<WorkshopStatus, string> = {
  scheduled: "Starting soon",
  live: "Live now",
  paused: "Paused for a moment",
  completed: "This workshop has ended",
  cancelled: "This workshop was cancelled",
};

/** The room for a wall or a stream. It names nobody. */
export default function Projector() {
  const { title, status, join_code } = useRoomState((room) => room.workshop);
  const locked = useRoomState((room) => room.rules.locked);
  const deck = useRoomState(liveDeck);
  const [inviting, setInviting] = useState(true);
  const screen = useRef<HTMLElement>(null);
  const code = locked || isClosed(status) ? undefined : join_code;
  const blank = useBlanking();
  useTitle(`Projector: ${title}`);
  useWakeLock();

  return (
    <main ref={screen} className={css.screen} data-slide={deck !== undefined} data-blank={blank}>
      <div className={css.banner}>
        <ConnectionBanner />
      </div>
      <header className={css.title}>
        <h1 dir="auto">{title}</h1>
        <p className="muted">{STANDING[status]}</p>
      </header>
      {deck && (
        <section className={css.slide} aria-label="Slide">
          <h2 className="visually-hidden">{deck.title}</h2>
          <Boundary>
            <ProjectedDeck key={deck.id} deck={deck} screen={screen} />
          </Boundary>
        </section>
      )}
      <Activities largestScale={deck ? 1 : 1.6} />
      {code && inviting && <JoinInstructions code={code} />}
      <div className={`row tight ${css.tools}`}>
        {code && (
          <Button variant="quiet" small icon={QrCode} onClick={() => setInviting(!inviting)}>
            {inviting ? "Hide join code" : "Show join code"}
          </Button>
        )}
        <FullScreenButton of={screen} />
      </div>
    </main>
  );
}

function ProjectedDeck({
  deck,
  screen,
}: {
  deck: Resource;
  screen: RefObject<HTMLElement | null>;
}) {
  const { page, presenting, turnTo } = useSlideNavigation(deck);
  // A wall must never be left browsing, so only an instructor's keys and links count.
  const turn = (asked: number) => presenting && turnTo(asked);
  useSlideKeys({ viewer: screen, page, clicker: true, turnTo: turn });
  return (
    <SlideView
      deck={deck}
      page={page}
      turnTo={turn}
      overlay={<PointerDot resource_id={deck.id} page={page} />}
    />
  );
}

/** A clicker's "blank" button sends B or a full stop. Any key brings the picture back. */
function useBlanking(): boolean {
  const [blank, setBlank] = useState(false);
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent) => setBlank((was) => !was && /^[b.]$/i.test(key));
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  return blank;
}

/** Keeps the screen awake, where the browser allows it. A hidden page loses the lock. */
function useWakeLock(): void {
  useEffect(() => {
    let held: Promise<WakeLockSentinel | undefined> | undefined;
    function hold() {
      if (!document.hidden) held = navigator.wakeLock?.request().catch(() => undefined);
    }
    hold();
    document.addEventListener("visibilitychange", hold);
    return () => {
      document.removeEventListener("visibilitychange", hold);
      held?.then((lock) => lock?.release());
    };
  }, []);
}
