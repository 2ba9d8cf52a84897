import { useEffect, useState } from "react";
import { browserStorage } from "./storage";

const PREFIX = "draft:";

type Listener = (key: string, value: unknown) => void;

const listeners = new Set<Listener>();

export function readDraft<Value>(key: string): Value | undefined {
  return browserStorage.read<Value>(PREFIX + key);
}

/** Every form on this page that shows the draft follows. */
export function writeDraft(key: string, value: unknown): void {
  browserStorage.write(PREFIX + key, value);
  for (const listener of listeners) listener(key, value);
}

function subscribe(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/**
 * State that survives a reload; setting undefined forgets it. The key must name the user, since a
 * classroom's computers are shared.
 */
export function useDraft<Value>(key: string): [Value | undefined, (value?: Value) => void] {
  const stored = () => ({ key, value: readDraft<Value>(key) });
  const [draft, setDraft] = useState(stored);
  if (draft.key !== key) setDraft(stored());
  useEffect(
    () =>
      subscribe((written, value) => written === key && setDraft({ key, value: value as Value })),
    [key],
  );
  return [draft.value, (value) => writeDraft(key, value)];
}

/** All the drafts whose keys begin so, by key. The prefix must not change. */
export function useDrafts(keyPrefix: string): Readonly<Record<string, unknown>> {
  const [drafts, setDrafts] = useState(() => {
    const keys = browserStorage.keys(PREFIX + keyPrefix).map((key) => key.slice(PREFIX.length));
    return Object.fromEntries(keys.map((key) => [key, readDraft(key)]));
  });
  useEffect(
    () =>
      subscribe((key, value) => {
        if (key.startsWith(keyPrefix)) setDrafts((all) => ({ ...all, [key]: value }));
      }),
    [keyPrefix],
  );
  return drafts;
}

export function forgetDrafts(): void {
  browserStorage.clear(PREFIX);
}
