import { Refusal } from "@atelier/client";
import { useState } from "react";
import { useAction } from "../useAction";
import { useDraft, writeDraft } from "../useDraft";
import { changesIn, conflictOf, isEmpty, type Labels } from "./compare";

interface EditOptions<Fields, Args extends unknown[]> {
  /** Of the draft. */
  key: string;
  labels: Labels<Fields>;
  /** As they are saved now, or as something new begins. */
  fields: Fields;
  /** What `fields` were read from. Absent for something new. */
  saved?: { edit_version?: string | null } | "loading";
  save(values: Fields, base_version: string | undefined, ...args: Args): Promise<unknown>;
  /** Loads `saved` again, where no event keeps it current. */
  reload?(): Promise<unknown>;
}

/** Beside the draft and not in it, so that drafts keep the form that 0.1.0 gave them. */
const baseKey = (key: string) => `base:${key}`;

/** For an editor that is open for as long as it has a draft. */
export function beginEdit(key: string, fields: object): void {
  writeDraft(baseKey(key), fields);
  writeDraft(key, fields);
}

/**
 * A form's unsaved changes, kept with the fields that they began from. If the saved ones have
 * changed since, it saves nothing until the person has chosen in `EditNotice`.
 */
export function useEdit<Fields extends object, Args extends unknown[] = []>(
  options: EditOptions<Fields, Args>,
) {
  const { key, labels, fields, saved } = options;
  const [draft, setDraft] = useDraft<Partial<Fields>>(key);
  const [base, setBase] = useDraft<Fields>(baseKey(key));
  const current = saved === "loading" ? undefined : saved;
  const changes = changesIn(labels, (saved && base) || fields, draft ?? {});
  const values = { ...fields, ...(current ? changes : draft) };
  const conflict = current && draft && conflictOf(labels, base, draft, fields);
  const [restored, setRestored] = useState(!isEmpty(changes));

  /** From now on the draft is one of the version that is saved now. */
  function rebase(kept: Fields, part?: Partial<Fields>) {
    const held = Object.entries(kept).filter(([name]) => name in (draft ?? {}));
    setBase(fields);
    setDraft({ ...draft, ...Object.fromEntries(held), ...part });
  }

  function change(part: Partial<Fields>) {
    if (current && !conflict) return rebase(values, part);
    // Another tab may have stored its own base meanwhile.
    setBase(base);
    setDraft({ ...draft, ...part });
  }

  function discard() {
    setDraft(undefined);
    setBase(undefined);
    setRestored(false);
  }

  const { run, busy, refusal } = useAction(async (...args: Args) => {
    if (saved === "loading") throw new Refusal("loading", "The saved version has not loaded yet.");
    if (conflict) throw new Refusal("conflict", "Choose first which version to keep.");
    try {
      await options.save(values, current?.edit_version ?? undefined, ...args);
    } catch (error) {
      if (Refusal.from(error).is("edit_conflict")) await options.reload?.();
      throw error;
    }
    discard();
  });
  const [outdated, setOutdated] = useState<Refusal>();

  function choose(kept: Fields) {
    rebase(kept);
    setRestored(false);
    setOutdated(refusal);
  }

  return {
    values,
    touched: !isEmpty(changes),
    change,
    discard,
    run,
    busy,
    refusal: refusal === outdated ? undefined : refusal,
    // While it is saved, the version that arrives is most likely this one.
    conflict: busy ? undefined : conflict,
    /** Whether the version that the draft began from is known. */
    hasBase: base !== undefined,
    /** Whether it opened with changes to something saved. */
    restored: restored && current !== undefined && !isEmpty(changes),
    keepMine: () => choose(values),
    takeTheirs: () => choose(fields),
  };
}
