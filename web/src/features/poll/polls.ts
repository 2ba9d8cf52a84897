import type { Poll } from "@atelier/client";

/** The open ones first, and of those the one that was opened last. */
export function onStage(known: readonly Poll[]): Poll[] {
  const opened = (poll: Poll) => Date.parse(poll.opened_at ?? "");
  const closed = (poll: Poll) => Number(poll.status === "closed");
  return known
    .filter((poll) => poll.on_stage)
    .sort((one, other) => closed(one) - closed(other) || opened(other) - opened(one));
}

/** A staff member's copy, less what attendees may not see, for a screen that may be shared. */
export function forTheRoom(poll: Poll): Poll {
  const secretAnswer = poll.revealed ? {} : { correct: undefined, correct_count: undefined };
  const secretResults =
    poll.results === "live"
      ? {}
      : { tally: undefined, answers: undefined, correct_count: undefined };
  return { ...poll, ...secretAnswer, ...secretResults };
}
