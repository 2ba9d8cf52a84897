import { ListOrdered } from "lucide-react";
import { Countdown } from "../../room/Countdown";
import { forStaff } from "../../room/forStaff";
import { useRoomState } from "../../room/hooks";
import { running } from "../exercise/exercises";
import { currentItem } from "./agenda";
import css from "./cue.module.css";
import { CUES } from "./cues";

const CueMenu = forStaff(() => import("./CueMenu"));

/** What to do now, and where the agenda stands, in view whatever the tab. */
export function CueBanner() {
  const cue = useRoomState(({ agenda }) => agenda.cue);
  const item = useRoomState(({ agenda }) => currentItem(agenda));
  const exercise = useRoomState(({ agenda, exercises }) =>
    agenda.cue?.kind === "exercise" ? running(exercises) : undefined,
  );
  if (!cue && !item) return null;

  const { word, advice, icon: Icon } = cue ? CUES[cue.kind] : NO_CUE;
  const parts = [cue?.note || exercise?.title, item?.title];
  const detail = [...new Set(parts)].filter((part) => part && part !== word).join(" · ");
  const until = cue?.ends_at ?? exercise?.deadline;
  return (
    <section className={css.banner} data-kind={cue?.kind} aria-label="What to do now">
      <strong className={css.word}>
        <Icon size={18} aria-hidden />
        {word}
      </strong>
      <p className={css.detail} title={detail}>
        <bdi className="as-typed">{detail || advice}</bdi>
      </p>
      {until && <Countdown until={until} speaks />}
      <CueMenu />
    </section>
  );
}

const NO_CUE = { word: "Now", advice: "", icon: ListOrdered };
