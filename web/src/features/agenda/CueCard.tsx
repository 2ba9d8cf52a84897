import type { Cue } from "@atelier/client";
import { Countdown } from "../../room/Countdown";
import { useRoomState } from "../../room/hooks";
import { formatClock } from "../../ui/time";
import { running } from "../exercise/exercises";
import { nextItem } from "./agenda";
import css from "./cue.module.css";
import { CUES } from "./cues";

export function StageBreak() {
  const cue = useRoomState(({ agenda }) => agenda.cue);
  return cue && <CueCard cue={cue} className={css.onStage} />;
}

/** A bare "watch" would only shrink the slide that is to be watched; an exercise has its own card. */
export function ProjectedCue() {
  const cue = useRoomState(({ agenda }) => agenda.cue);
  const exercise = useRoomState(({ exercises }) => running(exercises));
  if (!cue) return null;
  const goesWithoutSaying = cue.kind === "watch" || (cue.kind === "exercise" && exercise);
  return goesWithoutSaying && !cue.note ? null : <CueCard cue={cue} />;
}

function CueCard({ cue, className = "" }: { cue: Cue; className?: string }) {
  const next = useRoomState(({ agenda }) => (agenda.current ? nextItem(agenda) : undefined));
  const { word, advice, icon: Icon } = CUES[cue.kind];
  return (
    <section className={`card ${css.card} ${className}`} data-kind={cue.kind} aria-label={word}>
      <h2>
        <Icon size="1.1em" aria-hidden />
        {word}
      </h2>
      {cue.ends_at && <Countdown until={cue.ends_at} worded />}
      <p>{cue.ends_at ? `Back at ${formatClock(cue.ends_at)}` : !cue.note && advice}</p>
      <p className="as-typed" dir="auto">
        {cue.note}
      </p>
      {cue.ends_at && next && (
        <p>
          Next: <bdi>{next.title}</bdi>
        </p>
      )}
    </section>
  );
}
