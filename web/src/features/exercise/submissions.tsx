import type { Http, ShownSubmission } from "@atelier/client";
import type { ReactNode } from "react";
import { CodeBlock } from "../../ui/markdown/CodeBlock";
import { formatClock } from "../../ui/time";
import { CopyOriginal } from "../../ui/typed/CopyOriginal";
import { TypedText } from "../../ui/typed/TypedText";
import css from "./exercise.module.css";

/** As it was typed. */
export function Submitted(props: { content: string; code: boolean; language: string }) {
  return props.code ? (
    <CodeBlock code={props.content} language={props.language} />
  ) : (
    <div className={css.prose}>
      <TypedText text={props.content} />
      <CopyOriginal text={props.content} />
    </div>
  );
}

export function Comments({ work }: { work: Http.ExerciseWork }) {
  if (work.comments.length === 0) return null;
  return (
    <ul className={`plain-list ${css.part}`} aria-label="Comments">
      {work.comments.map(({ id, sender_name, created_at, revision, content }) => (
        <li key={id} className={css.comment}>
          <p className="muted small row spread">
            <span>
              <bdi>{sender_name}</bdi> · {formatClock(created_at)}
              {revision !== work.submission?.revision && " · on an earlier version"}
            </span>
            <CopyOriginal text={content} />
          </p>
          <TypedText text={content} />
        </li>
      ))}
    </ul>
  );
}

interface ShownCardProps {
  shown: ShownSubmission;
  language: string;
  children?: ReactNode;
}

export function ShownCard({ shown, language, children }: ShownCardProps) {
  return (
    <section className={`card ${css.exercise} ${css.shown}`} aria-label="Shown submission">
      <div className="row spread">
        <h2 className="eyebrow">
          {shown.author_name === null ? (
            "From the room"
          ) : (
            <>
              By <bdi>{shown.author_name}</bdi>
            </>
          )}
        </h2>
        {children}
      </div>
      <Submitted content={shown.content} code={shown.code} language={language} />
    </section>
  );
}
