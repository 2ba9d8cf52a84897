import type { Resource } from "@atelier/client";
import { MousePointer2, Radio, Square } from "lucide-react";
import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Badge } from "../../ui/states";
import { toastFailure } from "../../ui/useAction";
import { PointerDot, PointerPad } from "./pointer";
import { liveDeck } from "./slides";
import { useSlideNavigation } from "./useSlideNavigation";
import { Viewer } from "./Viewer";

export default function SlideStage() {
  const deck = useRoomState(liveDeck);
  return deck && <LiveDeck key={deck.id} deck={deck} />;
}

function LiveDeck({ deck }: { deck: Resource }) {
  const { outbox } = useRoom();
  const { page, live, presenting, turnTo } = useSlideNavigation(deck);
  const [pointing, setPointing] = useState(false);
  const overlay = (
    <>
      <PointerDot resource_id={deck.id} page={page} />
      {presenting && pointing && <PointerPad />}
    </>
  );
  return (
    <Viewer
      label="Slides"
      deck={deck}
      page={page}
      overlay={overlay}
      clicker={presenting}
      turnTo={turnTo}
    >
      {presenting ? (
        <>
          <Button
            variant={pointing ? "primary" : "quiet"}
            small
            icon={MousePointer2}
            label="wide"
            aria-pressed={pointing}
            onClick={() => setPointing(!pointing)}
          >
            Pointer
          </Button>
          <Button
            variant="quiet"
            small
            icon={Square}
            label="wide"
            onClick={() => outbox.request({ type: "slide_stop" }).catch(toastFailure)}
          >
            Stop presenting
          </Button>
        </>
      ) : page === live ? (
        <Badge tone="good" icon={Radio}>
          Following
        </Badge>
      ) : (
        <Button variant="primary" small icon={Radio} onClick={() => turnTo(live)}>
          Back to live ({live})
        </Button>
      )}
    </Viewer>
  );
}
