import type { Resource } from "@atelier/client";
import { useEffect, useRef, useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import type { Room } from "../../room/room";
import { STAGE_TAB, WIDE_SCREEN } from "../../room/store";
import { browserStorage } from "../../ui/storage";
import { toastFailure } from "../../ui/useAction";
import { withinDeck } from "./slides";

/** How long an acknowledged page is shown ahead of its event, in case someone else turned too. */
const CATCH_UP_MS = 2_000;

const lastPageKey = (room: Room, deck: Resource) => `${room.storageKey}:page:${deck.id}`;

/** Puts a deck on everyone's stage, where this browser last left it unless that was its end. */
export function present(room: Room, deck: Resource): void {
  const last = browserStorage.read<number>(lastPageKey(room, deck)) ?? 1;
  const page = last < (deck.pages ?? 1) ? last : 1;
  room.outbox.request({ type: "slide_change", resource_id: deck.id, page }).catch(toastFailure);
  if (!matchMedia(WIDE_SCREEN).matches) room.tab.set(STAGE_TAB);
}

/**
 * The live deck's page for this person, and how to turn it: an instructor turns everyone's, and
 * anyone else only their own. Use it in a component that is keyed by the deck.
 */
export function useSlideNavigation(deck: Resource) {
  const room = useRoom();
  const presenting = useRoomState(({ me }) => me.role === "instructor");
  const live = useRoomState(({ slides }) => slides.current?.page ?? 1);
  const [own, setOwn] = useState<number>();
  const [sending, setSending] = useState(false);
  /** Presses that come while a change is on its way are sent as one. */
  const wanted = useRef<number>(undefined);

  if (own === live && !sending) setOwn(undefined);
  useEffect(() => {
    if (!presenting || sending || own === undefined) return;
    const timer = setTimeout(() => setOwn(undefined), CATCH_UP_MS);
    return () => clearTimeout(timer);
  }, [presenting, sending, own]);
  useEffect(
    () => () => {
      wanted.current = undefined;
    },
    [],
  );

  async function send(page: number) {
    const idle = wanted.current === undefined;
    wanted.current = page;
    if (!idle) return;
    setSending(true);
    try {
      for (let sent: number | undefined; wanted.current && wanted.current !== sent; ) {
        sent = wanted.current;
        await room.outbox.request({ type: "slide_change", resource_id: deck.id, page: sent });
        browserStorage.write(lastPageKey(room, deck), sent);
      }
    } catch (error) {
      setOwn(undefined);
      toastFailure(error);
    }
    wanted.current = undefined;
    setSending(false);
  }

  const page = withinDeck(deck, own ?? live);
  function turnTo(asked: number) {
    const next = withinDeck(deck, asked);
    if (next === page) return;
    setOwn(next);
    if (presenting) send(next);
  }
  return { page, live, presenting, turnTo };
}
