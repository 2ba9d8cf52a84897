import type { Refusal } from "@atelier/client";
import { CloudOff, LoaderCircle, type LucideIcon } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent } from "react";
import { Button } from "./Button";
import { isPassing, retryLater } from "./recovery";
import { worded } from "./refusals";
import css from "./states.module.css";

export type Tone = "neutral" | "accent" | "good" | "warn" | "bad";

export function Loading({ children = "Loading…" }: { children?: ReactNode }) {
  return (
    <div className={css.state} role="status">
      <LoaderCircle className={css.spinner} aria-hidden />
      <p className="muted">{children}</p>
    </div>
  );
}

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  /** "h1" where this is all that the page has to say. */
  heading?: "h1" | "h2";
  action?: ReactNode;
  children?: ReactNode;
}

export function Empty({ icon: Icon, title, heading: Heading = "h2", ...rest }: EmptyProps) {
  return (
    <div className={css.state}>
      <span className={css.emblem}>
        <Icon aria-hidden />
      </span>
      <Heading>{title}</Heading>
      {rest.children && <p className="muted">{rest.children}</p>}
      {rest.action}
    </div>
  );
}

/** While the failure is of the network or the server, it also tries again by itself. */
export function Failed({ refusal, onRetry }: { refusal: Refusal; onRetry(): void }) {
  const retry = useEffectEvent(onRetry);
  const passing = isPassing(refusal);
  const { retryAfterMs } = refusal;
  useEffect(
    () => (passing ? retryLater(() => retry(), retryAfterMs) : undefined),
    [passing, retryAfterMs],
  );

  return (
    <Empty
      icon={CloudOff}
      title="That did not load"
      action={<Button onClick={onRetry}>Try again</Button>}
    >
      <span role="alert">{refusal.message}</span>
    </Empty>
  );
}

/** Stands in for a query that has no answer yet. */
export function LoadingOrFailed({ query }: { query: { error: Error | null; refetch(): unknown } }) {
  if (!query.error) return <Loading />;
  return <Failed refusal={worded(query.error)} onRetry={() => query.refetch()} />;
}

export function Notice(props: { tone?: Tone; action?: ReactNode; children: ReactNode }) {
  return (
    <div className={css.notice} data-tone={props.tone}>
      <p role={props.tone === "bad" ? "alert" : undefined}>{props.children}</p>
      {props.action}
    </div>
  );
}

export function Badge(props: { tone?: Tone; icon?: LucideIcon; children: ReactNode }) {
  return (
    <span className={css.badge} data-tone={props.tone}>
      {props.icon && <props.icon size={13} aria-hidden />}
      {props.children}
    </span>
  );
}
