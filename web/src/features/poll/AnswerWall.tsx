import type { Http } from "@atelier/client";
import type { ReactNode } from "react";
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
          <span dir="auto">{answer.text}</span>
          {action?.(answer)}
        </li>
      ))}
    </ul>
  );
}
