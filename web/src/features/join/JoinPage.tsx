import { type Http, Refusal } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Redirect } from "wouter";
import { useObservable } from "../../ui/observable";
import { Page } from "../../ui/Page";
import { api, currentUser } from "../../ui/server";
import { LoadingOrFailed, Notice } from "../../ui/states";
import { useGuestChoice } from "../account/useGuestChoice";
import { CodeForm } from "./CodeForm";
import { InvitationCard, SignInFirst } from "./InvitationCard";
import { JoinForm } from "./JoinForm";
import { Obstacle } from "./Obstacle";

export function JoinPage({ code, children }: { code: string; children?: ReactNode }) {
  const query = useQuery({
    queryKey: ["join", code],
    queryFn: () => api.get("join/{code}", { code }),
  });
  const invitation = query.data;
  const refusal = query.error && Refusal.from(query.error);

  if (invitation?.seated) return <Redirect to={`/w/${invitation.workshop_id}`} replace />;
  return (
    <Page title={invitation?.title ?? "Join a workshop"} width="narrow">
      {children}
      {invitation && (
        <InvitationCard invitation={invitation}>
          {invitation.obstacle ? (
            <Obstacle obstacle={invitation.obstacle} query={query} />
          ) : (
            <JoinOptions code={code} invitation={invitation} />
          )}
        </InvitationCard>
      )}
      {!invitation &&
        (refusal?.code === "unknown_join_code" || refusal?.status === 400 ? (
          <div className="card stack">
            <h1>No workshop has this code</h1>
            <p className="muted">
              Check it for a slip. If it is right, ask your instructor: it may have been renewed.
            </p>
            <CodeForm initial={code} />
          </div>
        ) : (
          <LoadingOrFailed query={query} />
        ))}
    </Page>
  );
}

function JoinOptions({ code, invitation }: { code: string; invitation: Http.WorkshopPreview }) {
  const user = useObservable(currentUser);
  const guest = useGuestChoice();
  const hasAccount = user !== null && !user.guest;

  if (invitation.access === "invitation") {
    return (
      <Notice>This workshop is by invitation. Open the personal link that you were sent.</Notice>
    );
  }
  if (invitation.access === "account" && !hasAccount) return <SignInFirst />;
  const join = (name: string) =>
    hasAccount
      ? api.post("workshops/join", { body: { join_code: code } })
      : guest.signIn((stated) =>
          api.post("auth/guest", { body: { join_code: code, name, ...stated } }),
        );
  return <JoinForm workshopId={invitation.workshop_id} guest={guest} join={join} />;
}
