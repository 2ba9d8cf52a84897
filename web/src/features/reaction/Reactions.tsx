import { isStaff } from "@atelier/client";
import { CircleQuestionMark, Heart, Laugh, Lightbulb, PartyPopper, ThumbsUp } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { useFrames, useRoom, useRoomState } from "../../room/hooks";
import css from "./reaction.module.css";

/** Icons and not emoji, which a classroom's computers may have no font for. */
const REACTIONS = [
  { name: "thumbs_up", label: "Thumbs up", Icon: ThumbsUp },
  { name: "heart", label: "Love it", Icon: Heart },
  { name: "celebrate", label: "Celebrate", Icon: PartyPopper },
  { name: "laugh", label: "Laugh", Icon: Laugh },
  { name: "insight", label: "Now I get it", Icon: Lightbulb },
  { name: "confused", label: "Confused", Icon: CircleQuestionMark },
] as const;

type Reaction = (typeof REACTIONS)[number];

/** A wave of one reaction is over after this long without another. */
const WAVE_MS = 5_000;
/** Reactions share a person's limit of commands, and must leave most of it for their votes. */
const GAP_MS = 400;

export function Reactions() {
  const { connection } = useRoom();
  const muted = useRoomState(({ me, muted }) => muted && !isStaff(me.role));
  const sentAt = useRef(-GAP_MS);

  function send(reaction: Reaction["name"]) {
    if (performance.now() - sentAt.current < GAP_MS) return;
    sentAt.current = performance.now();
    connection.signal({ type: "react", reaction });
  }

  return (
    <fieldset className={css.reactions} aria-label="Reactions" disabled={muted}>
      {REACTIONS.map((reaction) => (
        <ReactionButton key={reaction.name} {...reaction} onClick={() => send(reaction.name)} />
      ))}
    </fieldset>
  );
}

function ReactionButton({ name, label, Icon, onClick }: Reaction & { onClick(): void }) {
  const [count, setCount] = useState(0);
  useFrames(({ type, payload }) => {
    if (type === "reactions") setCount((sum) => sum + (payload.counts[name] ?? 0));
  });
  useEffect(() => {
    if (count === 0) return;
    const timer = setTimeout(() => setCount(0), WAVE_MS);
    return () => clearTimeout(timer);
  }, [count]);

  return (
    <button
      type="button"
      className={css.reaction}
      data-name={name}
      data-repeatable
      data-lit={count > 0}
      title={label}
      onClick={onClick}
    >
      <Icon size={20} aria-hidden />
      <span className="visually-hidden">{label} </span>
      {count > 0 && (
        <>
          <span className={css.count}>
            {count.toLocaleString(undefined, { notation: "compact" })}
          </span>
          <Icon key={count} className={css.rising} size={24} aria-hidden />
        </>
      )}
    </button>
  );
}
