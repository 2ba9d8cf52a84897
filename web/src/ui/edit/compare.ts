/** The fields that an edit can change. Each has a label and, unless it is plain, words for a value. */
export type Labels<Fields> = {
  [Name in keyof Fields]?:
    | string
    | readonly [label: string, words: (value: Fields[Name]) => string];
};

export interface Difference {
  label: string;
  theirs: string;
  /** Absent where only the other person changed it. */
  mine?: string;
}

/** The labelled fields that a draft has changed. */
export function changesIn<Fields>(
  labels: Labels<Fields>,
  base: Fields,
  draft: Partial<Fields>,
): Partial<Fields> {
  const changed = namesOf(labels).filter((name) => name in draft && !same(draft[name], base[name]));
  return Object.fromEntries(changed.map((name) => [name, draft[name]])) as Partial<Fields>;
}

/**
 * What stands between a draft and the saved version, if that is not the one it began from. Drafts
 * that 0.1.0 left have no base, so any of them may be stale.
 */
export function conflictOf<Fields>(
  labels: Labels<Fields>,
  base: Fields | undefined,
  draft: Partial<Fields>,
  saved: Fields,
): Difference[] | undefined {
  const mine = changesIn(labels, saved, changesIn(labels, base ?? saved, draft));
  const theirs = changesIn(labels, base ?? saved, saved);
  if (isEmpty(mine) || (base && isEmpty(theirs))) return undefined;
  return namesOf(labels)
    .filter((name) => name in mine || name in theirs)
    .map((name) => {
      const entry = labels[name];
      const [label, words] = (typeof entry === "string" ? [entry, String] : entry) as [
        string,
        (value: unknown) => string,
      ];
      return {
        label,
        theirs: words(saved[name]),
        mine: name in mine ? words(mine[name]) : undefined,
      };
    });
}

export function isEmpty(changes: object): boolean {
  return Object.keys(changes).length === 0;
}

function namesOf<Fields>(labels: Labels<Fields>) {
  return Object.keys(labels) as (keyof Fields)[];
}

function same(one: unknown, other: unknown): boolean {
  return one === other || JSON.stringify(one) === JSON.stringify(other);
}
