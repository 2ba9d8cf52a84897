import { ChartBarBig } from "lucide-react";
import { lazy } from "react";
import { cannotLead } from "../../room/abilities";
import type { Feature } from "../../room/contract";
import type { PollForm } from "./form";

export const feature: Feature = {
  onDelivered(command, store) {
    if (command.type !== "vote") return;
    const { poll_id, options, text } = command;
    const ballot = { poll_id, options: options ?? [], text: text ?? null, removed: false };
    store.update("polls", (polls) => ({
      ...polls,
      ballots: { ...polls.ballots, [poll_id]: ballot },
    }));
  },
  drafts: [
    {
      name: "poll",
      label: "Your answer to a poll",
      stranded: ({ polls }, id) => polls.deletedIds.includes(id),
    },
    {
      name: "poll-form",
      label: "Your poll",
      stranded: cannotLead,
      texts: ({ question, choices }: PollForm) => [question, ...choices.map(({ label }) => label)],
    },
  ],
  panels: [
    {
      id: "polls",
      order: 30,
      label: "Polls",
      icon: ChartBarBig,
      Component: lazy(() => import("./PollsPanel")),
    },
  ],
  stage: [
    {
      id: "polls",
      order: 4,
      Component: lazy(() => import("./StagePolls")),
      active: ({ polls }) => polls.known.some((poll) => poll.on_stage),
      countsAsUnread: ({ type }) => type === "poll_opened" || type === "poll_revealed",
      switchesToStage: ({ type }) => type === "poll_opened",
    },
  ],
  slots: { projector: lazy(() => import("./ProjectedPoll")) },
  announce({ type, payload }) {
    if (type === "poll_opened") return `A poll is open: ${payload.question}`;
    if (type !== "poll_revealed") return undefined;
    return `The correct answer: ${payload.correct?.map((index) => payload.options[index]).join(", ")}`;
  },
};
