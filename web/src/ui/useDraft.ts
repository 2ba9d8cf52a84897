import { useState } from "react";
import { browserStorage } from "./storage";

/**
 * State that survives a reload; setting undefined forgets it. The key must name the user, since a
 * classroom's computers are shared.
 */
export function useDraft<Value>(key: string): [Value | undefined, (value?: Value) => void] {
  const stored = () => ({ key, value: browserStorage.read<Value>(`draft:${key}`) });
  const [draft, setDraft] = useState(stored);
  if (draft.key !== key) setDraft(stored());

  function save(value?: Value) {
    browserStorage.write(`draft:${key}`, value);
    setDraft({ key, value });
  }

  return [draft.value, save];
}

export function forgetDrafts(): void {
  browserStorage.clear("draft:");
}
