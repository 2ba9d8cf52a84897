import type { Poll } from "@atelier/client";

export function percent(count: number, { ballot_count }: Poll): number {
  return ballot_count ? Math.round((100 * count) / ballot_count) : 0;
}

/** Such as "12 votes · average 3.5 of 5". A rating's options count from 1. */
export function summary(poll: Poll): string | undefined {
  const { ballot_count: count, tally, correct_count, kind } = poll;
  if (count === undefined) return undefined;
  const noun = kind === "text" ? "answer" : "vote";
  const parts = [`${count.toLocaleString()} ${noun}${count === 1 ? "" : "s"}`];
  if (count > 0 && kind === "rating" && tally) {
    const sum = tally.reduce((total, votes, index) => total + votes * (index + 1), 0);
    parts.push(`average ${(sum / count).toFixed(1)} of ${tally.length}`);
  }
  if (count > 0 && correct_count !== undefined)
    parts.push(`${percent(correct_count, poll)}% correct`);
  return parts.join(" · ");
}

export function isCorrect({ kind, correct = [] }: Poll, chosen: number[]): boolean {
  const allRight = chosen.every((index) => correct.includes(index));
  return allRight && (kind !== "multiple" || chosen.length === correct.length);
}
