import type { Refusal } from "@atelier/client";
import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { sentences, withFieldName } from "./refusals";
import { Notice } from "./states";

interface FormProps {
  /** Why the last submission failed, as `useAction` words it. Its fields show their own parts. */
  refusal: Refusal | undefined;
  onSubmit(): void;
  children: ReactNode;
}

export function Form({ refusal, onSubmit, children }: FormProps) {
  const form = useRef<HTMLFormElement>(null);
  const [summary, setSummary] = useState<string>();

  useLayoutEffect(() => {
    const faulty = [
      ...(form.current?.querySelectorAll<HTMLInputElement>("[aria-invalid=true]") ?? []),
    ];
    setSummary(refusal && summarize(refusal, faulty));
    if (refusal) faulty[0]?.focus();
  }, [refusal]);

  return (
    <form
      ref={form}
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
      {summary && <Notice tone="bad">{summary}</Notice>}
    </form>
  );
}

/** Names each control at fault by the label that it shows, and adds the errors that none shows. */
function summarize({ message, errors }: Refusal, faulty: HTMLInputElement[]): string {
  if (faulty.length === 0) return message;
  const shown = faulty.map((control) => ({
    label: (control.labels?.[0]?.textContent ?? control.ariaLabel)?.replace(" (optional)", ""),
    error: document.getElementById(control.getAttribute("aria-describedby") ?? "")?.textContent,
  }));
  const others = errors.filter((other) => !shown.some(({ error }) => error === other.message));
  return sentences([
    ...shown.map(({ label, error }) => `Check “${label}”. ${error}`),
    ...others.map(withFieldName),
  ]);
}
