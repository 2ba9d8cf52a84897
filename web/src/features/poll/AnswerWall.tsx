import type { Http } from "@atelier/client";
import type { ReactNode } from "react";
import { TypedText } from "../../ui/typed/TypedText";
import css from "./poll.module.css";

interface AnswerWallProps {
  answers: readonly Http.PollAnswer[];
  action?(answer: Http.PollAnswer): ReactNode;
}

export function AnswerWall({ answers, action }: AnswerWallProps) {
  if (answers.length === 0) return null;
  return (
    <ul className={`plain-list ${css.wall}`} aria-label="Answers">
      {answers.map((answer) => (
        <li key={answer.id}>
          <TypedText text={answer.text} />
          {action?.(answer)}
        </li>
      ))}
    </ul>
  );
}
