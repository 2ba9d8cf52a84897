import type { Refusal } from "@atelier/client";
import { type ReactNode, useEffect, useRef } from "react";
import { Notice } from "./states";

interface FormProps {
  /** Why the last submission failed. Its fields show their own parts of it. */
  refusal: Refusal | undefined;
  onSubmit(): void;
  children: ReactNode;
}

export function Form({ refusal, onSubmit, children }: FormProps) {
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    if (refusal) form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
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
      {refusal && <Notice tone="bad">{refusal.message}</Notice>}
    </form>
  );
}
