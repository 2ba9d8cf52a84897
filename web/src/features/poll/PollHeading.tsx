import type { Poll } from "@atelier/client";
import { ChartBarBig, GraduationCap } from "lucide-react";
import type { ReactNode } from "react";
import css from "./poll.module.css";

const STATUS = { draft: "Draft", open: "Open", closed: "Closed" };

export function PollHeading({ poll, children }: { poll: Poll; children?: ReactNode }) {
  const Icon = poll.quiz ? GraduationCap : ChartBarBig;
  return (
    <div className={css.heading}>
      <h2 className="eyebrow row tight">
        <Icon size="1.3em" aria-hidden />
        {poll.anonymous && "Anonymous "}
        {poll.quiz ? "quiz" : "poll"}
      </h2>
      <span className={css.status} data-status={poll.status}>
        {STATUS[poll.status]}
      </span>
      {children}
    </div>
  );
}
