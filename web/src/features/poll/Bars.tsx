import type { Poll } from "@atelier/client";
import { Check, CircleCheck } from "lucide-react";
import css from "./bars.module.css";
import { percent } from "./figures";

interface BarsProps {
  poll: Poll;
  chosen?: readonly number[];
  /** Makes each option a button. */
  onChoose?(index: number): void;
}

/** The options, each with a bar where the tally is known. */
export function Bars({ poll, chosen, onChoose }: BarsProps) {
  const scale = poll.kind === "rating" && poll.options.every((label) => label.length <= 2);
  return (
    <ol className={`plain-list ${css.bars}`} data-scale={scale} data-counted={!!poll.tally}>
      {poll.options.map((label, index) => {
        const count = poll.tally?.[index];
        const share = percent(count ?? 0, poll);
        const mine = chosen?.includes(index) ?? false;
        const correct = poll.correct?.includes(index) ?? false;
        const look = { className: css.option, "data-mine": mine, "data-correct": correct };
        const content = (
          <>
            <span className={css.fill} style={{ [scale ? "height" : "width"]: `${share}%` }} />
            {chosen && (
              <span className={css.mark} data-square={poll.kind === "multiple"}>
                {mine && <Check size="0.85em" strokeWidth={3.5} aria-hidden />}
              </span>
            )}
            <span className={css.label} dir="auto">
              {label}
            </span>
            {mine && !onChoose && <span className="visually-hidden"> (your choice)</span>}
            {correct && (
              <span className={css.correct}>
                <CircleCheck size="1.1em" aria-hidden /> Correct
              </span>
            )}
            {count !== undefined && (
              <span className={css.figures}>
                {" "}
                <span>{count.toLocaleString()}</span> <b>{share}%</b>
              </span>
            )}
          </>
        );
        return (
          <li key={label}>
            {onChoose ? (
              <button type="button" {...look} aria-pressed={mine} onClick={() => onChoose(index)}>
                {content}
              </button>
            ) : (
              <div {...look}>{content}</div>
            )}
          </li>
        );
      })}
    </ol>
  );
}
