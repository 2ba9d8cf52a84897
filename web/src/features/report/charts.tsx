import type { Http } from "@atelier/client";
import { formatClock, formatDate, isSameDay } from "../../ui/time";
import css from "./report.module.css";

const HEIGHT = 100;

/** How many were online, as steps from the first moment to the last. */
export function Timeline({ moments }: { moments: Http.ReportMoment[] }) {
  const [first, last] = [moments[0], moments.at(-1)];
  if (!first || !last) return null;
  const peak = moments.reduce((most, moment) => (moment.online > most.online ? moment : most));
  const top = Math.max(peak.online, 1);
  const line = moments
    .map(({ online }, x) => `${x === 0 ? "M0 " : `H${x}V`}${HEIGHT * (1 - online / top)}`)
    .join("");
  const label = ({ at }: Http.ReportMoment) =>
    isSameDay(first.at, last.at) ? formatClock(at) : `${formatDate(at)}, ${formatClock(at)}`;
  const ticks = [first, moments[moments.length >> 1] ?? first, last];

  return (
    <figure className={css.timeline}>
      <p className="muted small" aria-hidden>
        <span>{top.toLocaleString()}</span>
        <span>0</span>
      </p>
      <svg
        role="img"
        aria-label={`Attendees online over time. The most were ${peak.online}, at ${label(peak)}.`}
        viewBox={`0 0 ${moments.length - 1} ${HEIGHT}`}
        preserveAspectRatio="none"
      >
        <path className={css.area} d={`${line}V${HEIGHT}H0z`} />
        <path className={css.line} d={line} />
      </svg>
      <figcaption className="muted small">
        {ticks.map((tick, index) => (
          <span key={["start", "middle", "end"][index]}>{label(tick)}</span>
        ))}
      </figcaption>
    </figure>
  );
}

export interface Bar {
  label: string;
  value: number;
  tone?: "good" | "bad" | "neutral";
  key?: string;
}

/** Each bar has its word and its number beside it. They are out of `whole`, or of the longest. */
export function BarList({ bars, whole }: { bars: Bar[]; whole?: number }) {
  const full = Math.max(whole ?? 0, 1, ...bars.map((bar) => bar.value));
  return (
    <dl className={css.bars}>
      {bars.map(({ label, value, tone, key }) => (
        <div key={key ?? label}>
          <dt dir="auto">{label}</dt>
          <dd>
            <span className={css.track}>
              <span data-tone={tone} style={{ width: `${(100 * value) / full}%` }} />
            </span>
            {value.toLocaleString()}
          </dd>
        </div>
      ))}
    </dl>
  );
}
