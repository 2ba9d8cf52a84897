import { useQuery } from "@tanstack/react-query";
import { Unlink } from "lucide-react";
import { Redirect } from "wouter";
import { useObservable } from "../../ui/observable";
import { worded } from "../../ui/refusals";
import { api, currentUser } from "../../ui/server";
import { Empty, LoadingOrFailed } from "../../ui/states";
import { useGuestChoice } from "../account/useGuestChoice";
import { useLinkToken } from "../account/useLinkToken";
import { InvitationCard, SignInFirst } from "./InvitationCard";
import { JoinForm } from "./JoinForm";
import { Obstacle } from "./Obstacle";

/** Where a personal link from the roster leads. */
export default function PersonalPage() {
  const token = useLinkToken("personal");
  const user = useObservable(currentUser);
  const query = useQuery({
    queryKey: ["personal-link", token],
    queryFn: () => api.post("auth/personal-link/preview", { body: { token } }),
  });

  const guest = useGuestChoice(query.data?.same_person);

  const refusal = query.error && worded(query.error);
  if (refusal?.code === "unknown_link") {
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
    if (workshop.obstacle) return <Obstacle obstacle={workshop.obstacle} query={query} />;
    if (!used && workshop.access === "account" && (!user || user.guest)) return <SignInFirst />;
    return (
      <JoinForm
        workshopId={workshop.workshop_id}
        listedName={name}
        guest={guest}
        join={(name) =>
          guest.signIn((stated) =>
            api.post("auth/personal-link", { body: { token, name, ...stated } }),
          )
        }
      />
    );
  }
  return <InvitationCard invitation={workshop}>{way()}</InvitationCard>;
}
