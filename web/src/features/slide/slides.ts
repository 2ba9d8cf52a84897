import type { Resource } from "@atelier/client";
import type { RoomState } from "../../room/contract";

/** A place on a slide, in shares of its width and height. */
export interface Spot {
  x: number;
  y: number;
}

/** The deck that is being presented. */
export function liveDeck({ slides: { current }, resources }: RoomState): Resource | undefined {
  return current ? resources.find(({ id }) => id === current.resource_id) : undefined;
}

export function withinDeck(deck: Resource, page: number): number {
  return Math.max(1, Math.min(page, deck.pages ?? 1));
}
