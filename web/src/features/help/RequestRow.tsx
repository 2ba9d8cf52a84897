import type { HelpRequest } from "@atelier/client";
import { Check, Clock, Handshake, X } from "lucide-react";
import type { ReactNode } from "react";
import { useRoom } from "../../room/hooks";
import { Avatar } from "../../ui/Avatar";
import { serverNow } from "../../ui/serverTime";
import { Badge } from "../../ui/states";
import { formatClock } from "../../ui/time";
import { Excerpt } from "../../ui/typed/TypedText";
import { useNow } from "../../ui/useNow";
import { askerOf, formatElapsed } from "./help";
import css from "./help.module.css";

const LONG_WAIT_MS = 5 * 60_000;

export function useShow(): (id?: string) => void {
  const { store } = useRoom();
  return (shownId) => store.update("shownHelpRequest", () => shownId);
}

export function RequestRow({ request, action }: { request: HelpRequest; action?: ReactNode }) {
  const show = useShow();
  return (
    <li className={css.item}>
      <button type="button" className={css.row} onClick={() => show(request.id)}>
        <Avatar id={request.team_id ?? request.user_id} name={askerOf(request)} />
        <span className={css.lines}>
          <span className={css.byline}>
            <bdi className="truncate">{askerOf(request)}</bdi>
            <Standing request={request} />
          </span>
          <span className="muted small truncate">
            <Excerpt text={request.excerpt || `Asked at ${formatClock(request.requested_at)}`} />
          </span>
        </span>
      </button>
      {action}
    </li>
  );
}

export function Standing({ request }: { request: HelpRequest }) {
  switch (request.status) {
    case "waiting":
      return <Waited since={request.requested_at} />;
    case "claimed":
      return (
        <Badge tone="accent" icon={Handshake}>
          <span className="visually-hidden">With </span>
          <bdi className={`truncate ${css.helper}`}>{request.helper_name}</bdi>
        </Badge>
      );
    case "resolved":
      return (
        <Badge tone="good" icon={Check}>
          Resolved
        </Badge>
      );
    case "cancelled":
      return <Badge icon={X}>Cancelled</Badge>;
  }
}

function Waited({ since }: { since: string }) {
  const waitedMs = useNow(1000, serverNow) - Date.parse(since);
  return (
    <Badge tone={waitedMs < LONG_WAIT_MS ? "warn" : "bad"} icon={Clock}>
      <span className="visually-hidden">Waiting </span>
      {formatElapsed(waitedMs)}
    </Badge>
  );
}
