import type { ReactNode } from "react";
import css from "./poll.module.css";
import type { TextAnswer } from "./polls";

interface AnswerWallProps {
  answers: readonly TextAnswer[];
  action?(answer: TextAnswer): ReactNode;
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
