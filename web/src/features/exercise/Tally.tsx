import type { ExerciseCounts } from "@atelier/client";
import css from "./board.module.css";
import { IN_ORDER, STATUSES } from "./statuses";

/** The counts as a bar, and under it in words. */
export function Tally({ counts }: { counts: ExerciseCounts }) {
  return (
    <span className={css.tally}>
      <Bar counts={counts} />
      <span className={css.legend}>
        {IN_ORDER.map((status) => {
          const { word, icon: Icon } = STATUSES[status];
          return (
            <span key={status} data-status={counts[status] > 0 ? status : undefined}>
              <Icon size={14} aria-hidden />
              {`${counts[status].toLocaleString()} ${word.toLowerCase()} `}
            </span>
          );
        })}
      </span>
    </span>
  );
}

export function Bar({ counts }: { counts: ExerciseCounts }) {
  return (
    <span className={css.bar} aria-hidden>
      {IN_ORDER.filter((status) => counts[status] > 0).map((status) => (
        <span key={status} data-status={status} style={{ flexGrow: counts[status] }} />
      ))}
    </span>
  );
}
