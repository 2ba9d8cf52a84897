import { isClosed } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { Unlink } from "lucide-react";
import { Redirect } from "wouter";
import { useObservable } from "../../ui/observable";
import { worded } from "../../ui/refusals";
import { api, currentUser } from "../../ui/server";
import { Empty, LoadingOrFailed, Notice } from "../../ui/states";
import { signIn } from "../account/signIn";
import { useLinkToken } from "../account/useLinkToken";
import { InvitationCard, SignInFirst, TOO_LATE } from "./InvitationCard";
import { JoinForm } from "./JoinForm";

/** Where a personal link from the roster leads. */
export default function PersonalPage() {
  const token = useLinkToken("personal");
  const user = useObservable(currentUser);
  const query = useQuery({
    queryKey: ["personal-link", token],
    queryFn: () => api.post("auth/personal-link/preview", { body: { token } }),
  });

  const refusal = query.error && worded(query.error);
  if (refusal?.status === 404) {
    return (
      <Empty icon={Unlink} heading="h1" title="This link does not work">
        {refusal.message}
      </Empty>
    );
  }
  if (!query.data) return <LoadingOrFailed query={query} />;
  const { workshop, name, used } = query.data;
  if (workshop.seated) return <Redirect to={`/w/${workshop.workshop_id}`} replace />;

  function way() {
    if (!used && isClosed(workshop.status)) return <Notice>{TOO_LATE}</Notice>;
    if (!used && workshop.access === "account" && (!user || user.guest)) return <SignInFirst />;
    return (
      <JoinForm
        workshopId={workshop.workshop_id}
        listedName={name}
        join={(name) => signIn(api.post("auth/personal-link", { body: { token, name } }))}
      />
    );
  }
  return <InvitationCard invitation={workshop}>{way()}</InvitationCard>;
}
