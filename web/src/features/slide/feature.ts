import { lazy } from "react";
import type { Feature } from "../../room/contract";
import { forStaff } from "../../room/forStaff";
import { liveDeck } from "./slides";

export const feature: Feature = {
  stage: [
    {
      id: "slides",
      order: 10,
      Component: lazy(() => import("./SlideStage")),
      active: (room) => liveDeck(room) !== undefined,
      countsAsUnread: ({ type }) => type === "slide_changed",
    },
    {
      id: "decks",
      order: 85,
      Component: forStaff<object>(async () => ({ default: (await import("./decks")).DeckList })),
      active: "idle",
    },
  ],
  slots: {
    addResource: lazy(async () => ({ default: (await import("./decks")).AddDeck })),
    resourceActions: lazy(() => import("./DeckActions")),
  },
};
