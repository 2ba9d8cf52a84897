import type { ExerciseSummary, Http } from "@atelier/client";
import { KeyRound, Lightbulb } from "lucide-react";
import { Countdown } from "../../room/Countdown";
import { CodeBlock } from "../../ui/markdown/CodeBlock";
import { Markdown } from "../../ui/markdown/Markdown";
import css from "./exercise.module.css";

const PHASES = { draft: "Draft", running: "Exercise", ended: "Exercise ended" };

export function Heading({ exercise }: { exercise: ExerciseSummary }) {
  return (
    <header className={css.heading}>
      <div>
        <p className="eyebrow">{PHASES[exercise.status]}</p>
        <h2 dir="auto">{exercise.title}</h2>
      </div>
      {exercise.deadline && <Countdown until={exercise.deadline} />}
    </header>
  );
}

export function Task({ text }: { text: Http.ExerciseText }) {
  return (
    <>
      {text.instructions && <Markdown text={text.instructions} />}
      {text.starter_code && (
        <div className={css.part}>
          <h3 className="eyebrow">Starter code</h3>
          <CodeBlock code={text.starter_code} language={text.language} />
        </div>
      )}
    </>
  );
}

/** Each stays folded until it is wanted, so that one hint does not give the next away. */
export function Hints({ hints }: { hints: string[] }) {
  if (hints.length === 0) return null;
  return (
    <div className={css.part}>
      {hints.map((hint, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a hint is known by its number
        <details key={index} className={css.fold}>
          <summary>
            <Lightbulb size={16} aria-hidden />
            Hint {index + 1}
          </summary>
          <Markdown text={hint} />
        </details>
      ))}
    </div>
  );
}

/** Code that was pasted without a fence is still code: Markdown would eat its indents and stars. */
export function Solution({ text, secret }: { text: Http.ExerciseText; secret?: boolean }) {
  const { solution, language } = text;
  if (solution === null) return null;
  const body =
    language && !solution.includes("```") ? (
      <CodeBlock code={solution} language={language} />
    ) : (
      <Markdown text={solution} />
    );
  return secret ? (
    <details className={css.fold}>
      <summary>
        <KeyRound size={16} aria-hidden />
        Solution, not revealed
      </summary>
      {body}
    </details>
  ) : (
    <div className={`${css.part} ${css.solution}`}>
      <h3 className="eyebrow">Solution</h3>
      {body}
    </div>
  );
}
