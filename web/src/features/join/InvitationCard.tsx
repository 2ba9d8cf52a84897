import type { Http } from "@atelier/client";
import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { LinkButton } from "../../ui/Button";
import { Markdown } from "../../ui/markdown/Markdown";
import { StatusBadge } from "../workshop/StatusBadge";
import { WorkshopTimes } from "../workshop/WorkshopTimes";

/** What a workshop is, around the way to join it. */
export function InvitationCard({
  invitation,
  children,
}: {
  invitation: Http.WorkshopPreview;
  children: ReactNode;
}) {
  return (
    <>
      <div className="card stack">
        <div className="row spread">
          <p className="eyebrow">You are invited to</p>
          <StatusBadge status={invitation.status} />
        </div>
        <h1 dir="auto">{invitation.title}</h1>
        <WorkshopTimes workshop={invitation} />
        {children}
      </div>
      {invitation.description && (
        <section className="card stack">
          <h2>About this workshop</h2>
          <Markdown text={invitation.description} />
        </section>
      )}
    </>
  );
}

export function SignInFirst() {
  const [path] = useLocation();
  return (
    <>
      <p>This workshop needs an account.</p>
      <LinkButton to={`/sign-in?next=${encodeURIComponent(path)}`} variant="primary">
        Sign in to join
      </LinkButton>
    </>
  );
}
