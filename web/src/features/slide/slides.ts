import type { RoomState, Slice } from "../../room/contract";
import type { Resource } from "../resource/resources";

export interface Slide {
  resource_id: string;
  /** From 1. */
  page: number;
}

/** A place on a slide, in shares of its width and height. */
export interface Spot {
  x: number;
  y: number;
}

declare module "../../client/frames" {
  interface Payloads {
    slide_changed: Slide;
    slide_stopped: object;
    slide_pointer: Slide & { x: number | null; y: number | null };
  }
  interface Snapshot {
    slides: { current: Slide | null };
  }
}

declare module "../../room/contract" {
  interface RoomState {
    slide: Slide | null;
  }
}

export const slideSlice: Slice<Slide | null> = {
  fromSnapshot: (snapshot) => snapshot.slides.current,
  reduce(slide, { type, payload }) {
    if (type === "slide_changed") return payload;
    return type === "slide_stopped" ? null : slide;
  },
};

/** The deck that is being presented. */
export function liveDeck({ slide, resources }: RoomState): Resource | undefined {
  return slide ? resources.find(({ id }) => id === slide.resource_id) : undefined;
}

export function withinDeck(deck: Resource, page: number): number {
  return Math.max(1, Math.min(page, deck.pages ?? 1));
}
