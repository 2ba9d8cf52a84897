import { Link, Redirect } from "wouter";
import { useStanding } from "../../room/useStanding";
import { useObservable } from "../../ui/observable";
import { Page } from "../../ui/Page";
import { isPassing } from "../../ui/recovery";
import { worded } from "../../ui/refusals";
import { currentUser } from "../../ui/server";
import { LoadingOrFailed } from "../../ui/states";
import { GuestWaysIn } from "../account/GuestWaysIn";
import { CodeForm } from "./CodeForm";
import { JoinPage } from "./JoinPage";

/** Where a guest's calendar entry leads. It says nothing of the workshop without its code. */
export function EnterPage({ id, code }: { id: string; code?: string }) {
  const standing = useStanding(id, useObservable(currentUser) !== null);
  if (standing.isLoading || (standing.error && isPassing(worded(standing.error)))) {
    return (
      <Page>
        <LoadingOrFailed query={standing} />
      </Page>
    );
  }
  if (standing.data === "seated" || (standing.data && !code)) {
    return <Redirect to={`/w/${id}`} replace />;
  }
  const waysIn = (
    <section className="card stack">
      <h2>Joined on another device?</h2>
      <GuestWaysIn />
    </section>
  );
  if (code) return <JoinPage code={code}>{waysIn}</JoinPage>;
  return (
    <Page title="Join a workshop" width="narrow">
      <div className="card stack">
        <h1>Join on this device</h1>
        <CodeForm />
        <p className="muted small">
          Your instructor has the code. Have an account?{" "}
          <Link to={`/sign-in?next=${encodeURIComponent(`/w/${id}`)}`}>Use it instead</Link>
        </p>
      </div>
      {waysIn}
    </Page>
  );
}
