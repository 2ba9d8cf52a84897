import type { Question, Questions } from "@atelier/client";

/** The names are the HTTP route's. */
export interface View {
  sort: "votes" | "newest" | "oldest";
  status?: "open" | "pending";
  agenda_item_id?: string;
}

/** The server sends each question that comes among so many at the top. */
const TOP = 20;

const ORDERS: Record<View["sort"], (one: Question, other: Question) => number> = {
  votes: (one, other) => other.votes - one.votes || one.seq - other.seq,
  newest: (one, other) => other.seq - one.seq,
  oldest: (one, other) => one.seq - other.seq,
};

/** The view's questions up to `edge`, the last one paged in. Beyond it there would be gaps. */
export function listed(known: readonly Question[], view: View, edge?: Question): Question[] {
  const order = ORDERS[view.sort];
  return known
    .filter(({ status }) =>
      view.status ? status === view.status : status === "open" || status === "answered",
    )
    .filter((question) => !view.agenda_item_id || question.agenda_item_id === view.agenda_item_id)
    .filter((question) => !edge || order(question, edge) <= 0)
    .sort(order);
}

/** Questions that are not loaded, and that events may have moved into the part that is. The most upvoted come first. */
export function missingIds(unseen: Questions["unseen"], view: View, edge?: Question): string[] {
  if (view.status === "pending") return [];
  return [...unseen]
    .filter(([, { status, votes }]) => {
      if (status === "deleted" || (view.status && status === "answered")) return false;
      const rose = view.sort === "votes" && edge !== undefined && (votes ?? -1) >= edge.votes;
      return rose || (view.status !== undefined && status === "open");
    })
    .sort(([, one], [, other]) => (other.votes ?? 0) - (one.votes ?? 0))
    .map(([id]) => id);
}

/** Whether a missing question, of which so much is known, could be among the first rows. */
export function outranksTop(missing: Partial<Question> | undefined, rows: readonly Question[]) {
  return missing?.votes === undefined || missing.votes > (rows[TOP - 1]?.votes ?? 0);
}

/** The rows on screen in their old order and brought up to date, then whatever sorts below them. */
export function keepOrder(
  shown: readonly Question[],
  live: readonly Question[],
  known: readonly Question[],
): Question[] {
  const rows = new Map(shown.map((question) => [question.id, question]));
  for (const question of known) if (rows.has(question.id)) rows.set(question.id, question);
  return [...rows.values(), ...live.slice(live.findLastIndex(({ id }) => rows.has(id)) + 1)];
}
