import { type Http, isClosed, Refusal } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { Redirect } from "wouter";
import { useObservable } from "../../ui/observable";
import { Page } from "../../ui/Page";
import { api, currentUser } from "../../ui/server";
import { LoadingOrFailed, Notice } from "../../ui/states";
import { signIn } from "../account/signIn";
import { CodeForm } from "./CodeForm";
import { InvitationCard, SignInFirst, TOO_LATE } from "./InvitationCard";
import { JoinForm } from "./JoinForm";

export function JoinPage({ code }: { code: string }) {
  const query = useQuery({
    queryKey: ["join", code],
    queryFn: () => api.get("join/{code}", { code }),
  });
  const invitation = query.data;
  const status = query.error && Refusal.from(query.error).status;

  if (invitation?.seated) return <Redirect to={`/w/${invitation.workshop_id}`} replace />;
  return (
    <Page title={invitation?.title ?? "Join a workshop"} width="narrow">
      {invitation && (
        <InvitationCard invitation={invitation}>
          <JoinOptions code={code} invitation={invitation} />
        </InvitationCard>
      )}
      {!invitation &&
        (status === 404 || status === 400 ? (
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
  const hasAccount = user !== null && !user.guest;
  if (isClosed(invitation.status)) return <Notice>{TOO_LATE}</Notice>;
  if (invitation.access === "invitation") {
    return (
      <Notice>This workshop is by invitation. Open the personal link that you were sent.</Notice>
    );
  }
  if (invitation.access === "account" && !hasAccount) return <SignInFirst />;
  const join = (name: string) =>
    hasAccount
      ? api.post("workshops/join", { body: { join_code: code } })
      : signIn(api.post("auth/guest", { body: { join_code: code, name } }));
  return <JoinForm workshopId={invitation.workshop_id} join={join} />;
}
