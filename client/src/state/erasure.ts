import { DELETABLE_MEMBERS, PERSON_MARKS } from "../generated/marks.js";
import type { Payloads } from "../protocol.js";

/** The objects at `path` name the person whose id is their member `by`. "*" is any item or key. */
export interface PersonMark {
  path: readonly string[];
  by: string;
  /** What those members become once that person's account is deleted. */
  erased: object;
}

type FrameType = keyof Payloads | "snapshot";

const personMarks: { [Type in FrameType]?: readonly PersonMark[] } = PERSON_MARKS;
const deletableMembers: { [Type in FrameType]?: readonly string[] } = DELETABLE_MEMBERS;

/** The marks of a frame's payload, for copies of it that are kept at `path`. */
export function personMarksOf(type: FrameType, ...path: string[]): PersonMark[] {
  return (personMarks[type] ?? []).map((mark) => ({ ...mark, path: [...path, ...mark.path] }));
}

/** Takes a person out of the marked places. Whatever does not name them stays the same object. */
export function erasePerson<Value>(
  value: Value,
  marks: readonly PersonMark[],
  userId: string,
): Value {
  return marks.reduce((rest, mark) => eraseAt(rest, mark, userId) as Value, value);
}

/** What a deletion changes in a copy of this frame's payload. */
export function deletedText(type: keyof Payloads): Record<string, ""> {
  return Object.fromEntries((deletableMembers[type] ?? []).map((name) => [name, ""]));
}

function eraseAt(value: unknown, mark: PersonMark, userId: string): unknown {
  if (typeof value !== "object" || value === null) return value;
  const before = value as Record<string, unknown>;
  const [step, ...path] = mark.path;
  if (step === undefined) {
    if (before[mark.by] !== userId) return value;
    // A name that was withheld stays so.
    const changes = Object.entries(mark.erased).filter(([name]) => before[name] != null);
    return { ...before, ...Object.fromEntries(changes) };
  }
  const inner = { ...mark, path };
  const changes = (step === "*" ? Object.keys(before) : [step])
    .map((key) => [key, eraseAt(before[key], inner, userId)] as const)
    .filter(([key, after]) => after !== before[key]);
  if (changes.length === 0) return value;
  return Object.assign(
    Array.isArray(value) ? [...value] : { ...value },
    Object.fromEntries(changes),
  );
}
