import { isClosed, isStaff, type Resource } from "@atelier/client";
import { BookOpen, Pencil, Play, Radio } from "lucide-react";
import { lazy, useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { Badge } from "../../ui/states";
import css from "./slide.module.css";
import { withinDeck } from "./slides";
import { present } from "./useSlideNavigation";
import { Viewer } from "./Viewer";

const DeckEditor = lazy(() => import("./DeckEditor"));

export default function DeckActions({ resource: deck }: { resource: Resource }) {
  const room = useRoom();
  const { show } = useDialogs();
  const role = useRoomState(({ me }) => me.role);
  const open = useRoomState(({ workshop }) => !isClosed(workshop.status));
  const live = useRoomState(({ slides }) => slides.current?.resource_id === deck.id);
  if (deck.pages === null) return null;
  const staff = isStaff(role);
  return (
    <>
      <Button
        small
        variant={staff ? "quiet" : "plain"}
        label={staff ? "hidden" : undefined}
        icon={BookOpen}
        onClick={() => show(deck.title, <Reader id={deck.id} />)}
      >
        Read
      </Button>
      {staff && open && deck.kind === "markdown" && (
        <Button
          small
          variant="quiet"
          label="hidden"
          icon={Pencil}
          onClick={() => show("Edit slides", <DeckEditor deck={deck} />)}
        >
          Edit slides
        </Button>
      )}
      {live && staff && (
        <Badge tone="good" icon={Radio}>
          On stage
        </Badge>
      )}
      {!live && open && role === "instructor" && (
        <Button small variant="primary" icon={Play} onClick={() => present(room, deck)}>
          Present
        </Button>
      )}
    </>
  );
}

/** Any deck, at the reader's own pace. */
function Reader({ id }: { id: string }) {
  const deck = useRoomState(({ resources }) => resources.find((resource) => resource.id === id));
  const [page, setPage] = useState(1);
  if (!deck) return <p>These slides are no longer shared.</p>;
  return (
    <div className={css.wide}>
      <Viewer
        label="Deck"
        deck={deck}
        page={withinDeck(deck, page)}
        clicker
        turnTo={(asked) => setPage(withinDeck(deck, asked))}
      />
    </div>
  );
}
