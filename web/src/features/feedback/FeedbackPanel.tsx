import { type Http, isClosed } from "@atelier/client";
import { type LucideIcon, StickyNote, ThumbsDown, ThumbsUp } from "lucide-react";
import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";
import { PagedList } from "../../ui/PagedList";
import { api } from "../../ui/server";
import { Empty } from "../../ui/states";
import { formatClock, formatDay } from "../../ui/time";
import { CopyOriginal } from "../../ui/typed/CopyOriginal";
import { TypedText } from "../../ui/typed/TypedText";
import { usePagedQuery } from "../../ui/usePagedQuery";
import css from "./feedback.module.css";

export default function FeedbackPanel() {
  const { workshopId } = useRoom();
  const send = useSendCommand();
  const { asking, count } = useRoomState((room) => room.feedback);
  const closed = useRoomState((room) => isClosed(room.workshop.status));
  // New cards are shuffled in, so they wait for a press and move nothing under the reader.
  const [listed, setListed] = useState(count);
  const pages = usePagedQuery([workshopId, "feedback"], (cursor?: string) =>
    api.get("workshops/{id}/feedback", { id: workshopId, cursor }),
  );
  const none = count === 0 && (
    <Empty icon={StickyNote} title="No cards yet">
      Attendees write one thing that worked, and one that did not.
    </Empty>
  );

  return (
    <div className={`stack ${css.panel}`}>
      <div className="row spread">
        <h2>Feedback</h2>
        {!closed && (
          <Button small onClick={() => send({ type: "feedback_ask", asking: !asking })}>
            {asking ? "Stop asking" : "Ask again"}
          </Button>
        )}
      </div>
      {count > listed && (
        <Button
          variant="primary"
          onClick={() => {
            setListed(count);
            pages.reload();
          }}
        >
          Show {(count - listed).toLocaleString()} new
        </Button>
      )}
      <PagedList pages={pages} empty={none}>
        {(cards) =>
          // A card that came between two pages pushes one onto both.
          [...new Map(cards.map((card) => [card.id, card])).values()].map((card, index, all) => (
            <CardRow key={card.id} card={card} first={card.hour !== all[index - 1]?.hour} />
          ))
        }
      </PagedList>
    </div>
  );
}

function CardRow({ card, first }: { card: Http.FeedbackCard; first: boolean }) {
  return (
    <>
      {first && (
        <h3 className="eyebrow">
          {formatDay(card.hour)}, from {formatClock(card.hour)}
        </h3>
      )}
      <article className={css.card}>
        <Side icon={ThumbsUp} label="Worked" text={card.worked} />
        <Side icon={ThumbsDown} label="Did not work" text={card.did_not_work} />
      </article>
    </>
  );
}

function Side(props: { icon: LucideIcon; label: string; text: string | null }) {
  return (
    props.text && (
      <div className={css.side}>
        <props.icon size={16} role="img" aria-label={props.label} />
        <TypedText text={props.text} />
        <CopyOriginal text={props.text} />
      </div>
    )
  );
}
