import type { Frame } from "../protocol.js";

/** Pure. Returns `value` itself for a frame that does not concern it. */
export type Reducer<Value> = (value: Value, frame: Frame) => Value;

/** Each added item replaces the one that has its id. */
export function putSorted<Item extends { id: string }>(
  items: readonly Item[],
  added: readonly Item[],
  rank: (item: Item) => number,
): Item[] {
  const ids = new Set(added.map(({ id }) => id));
  const others = items.filter(({ id }) => !ids.has(id));
  return [...others, ...added].sort((one, other) => rank(one) - rank(other));
}

export function withoutId<Item extends { id: string }>(items: readonly Item[], id: string): Item[] {
  return items.filter((item) => item.id !== id);
}

export function withChange<Item extends { id: string }>(
  items: readonly Item[],
  id: string,
  change: NoInfer<Partial<Item>>,
): Item[] {
  return items.map((item) => (item.id === id ? { ...item, ...change } : item));
}
