import { Lock } from "lucide-react";
import { Link, Redirect, useSearchParams } from "wouter";
import { Button, LinkButton } from "../../ui/Button";
import { TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { useObservable } from "../../ui/observable";
import { Page } from "../../ui/Page";
import { api, currentUser } from "../../ui/server";
import { Empty, Notice } from "../../ui/states";
import { useAction } from "../../ui/useAction";
import { useFields } from "../../ui/useFields";
import { DeadLink, useIsDeadLink } from "./DeadLink";
import { GuestWaysIn } from "./GuestWaysIn";
import { SsoArrival, SsoButton, ssoReturn } from "./SsoButton";
import { useSignInOptions } from "./signIn";
import { type GuestChoice, useGuestChoice } from "./useGuestChoice";
import { useLinkToken } from "./useLinkToken";

export function SignInPage({ mode }: { mode: "login" | "register" }) {
  const user = useObservable(currentUser);
  const { sign_up: signUp, sso } = useSignInOptions().data ?? {};
  const invitation = useLinkToken("invitation");
  const [search] = useSearchParams();
  const returned = ssoReturn(search.get("sso"));
  const guest = useGuestChoice(true, returned.answer);
  const wanted = returned.next ?? search.get("next") ?? "";
  const next = /^\/\w/.test(wanted) ? wanted : "/";
  const query = next === "/" ? "" : `?next=${encodeURIComponent(next)}`;
  const registering = mode === "register";
  const title = registering ? "Create your account" : "Sign in";

  const invited = registering && signUp === "invitation" && invitation !== "";
  const deadLink = useIsDeadLink("invitation", invitation, invited);
  const toRoom = !user && /^\/w\/[^/]+$/.test(next);

  if (user && !user.guest) {
    return returned.done ? <SsoArrival user={user} next={next} /> : <Redirect to={next} replace />;
  }
  if (deadLink) {
    return (
      <Page title={title}>
        <DeadLink advice="Ask whoever invited you for a new one." />
      </Page>
    );
  }
  if (registering && (signUp === "closed" || (signUp === "invitation" && !invitation))) {
    return (
      <Page title={title}>
        <Empty
          icon={Lock}
          heading="h1"
          title={signUp === "closed" ? "Sign-up is closed here" : "Sign-up is by invitation here"}
          action={<LinkButton to="/j">Enter a join code</LinkButton>}
        >
          Ask whoever runs this site for an account. To attend a workshop you need none.
        </Empty>
      </Page>
    );
  }
  return (
    <Page title={title} width="narrow">
      {toRoom && (
        <section className="card stack">
          <h2>Joined as a guest?</h2>
          <GuestWaysIn />
          <LinkButton to="/j">Join with the code</LinkButton>
        </section>
      )}
      <div className="card stack">
        <h1>{title}</h1>
        {returned.failure && <Notice tone="bad">{returned.failure}</Notice>}
        {guest.control}
        {sso && (
          <>
            <SsoButton name={sso} next={next} guest={guest} />
            <p className="eyebrow">Or with a password</p>
          </>
        )}
        <CredentialsForm mode={mode} invitation={invitation} second={!!sso} guest={guest} />
        {registering && (
          <p className="muted small">
            Have an account already? <Link to={`/sign-in${query}`}>Sign in</Link>
          </p>
        )}
        {!registering && signUp === "open" && (
          <p className="muted small">
            New here? <Link to={`/register${query}`}>Create an account</Link>
          </p>
        )}
      </div>
      {!toRoom && (
        <p className="card muted small">
          Attending a workshop? You need no account. <Link to="/j">Enter your join code</Link>
        </p>
      )}
    </Page>
  );
}

interface CredentialsProps {
  mode: "login" | "register";
  invitation: string;
  /** Whether single sign-on is offered first. */
  second: boolean;
  guest: GuestChoice;
}

function CredentialsForm({ mode, invitation, second, guest }: CredentialsProps) {
  const { values, bind } = useFields({ name: "", email: "", password: "" });
  const { run, busy, refusal } = useAction(() =>
    guest.signIn((stated) =>
      mode === "login"
        ? api.post("auth/login", { body: { ...values, ...stated } })
        : api.post("auth/register", { body: { ...values, invitation, ...stated } }),
    ),
  );
  const registering = mode === "register";

  return (
    <Form refusal={refusal} onSubmit={run}>
      {registering && (
        <TextField
          label="Your name"
          autoComplete="name"
          dir="auto"
          autoFocus
          {...bind("name", refusal)}
        />
      )}
      <TextField
        label="Email"
        type="email"
        autoComplete="username"
        autoFocus={!registering}
        {...bind("email", refusal)}
      />
      <TextField
        label="Password"
        type="password"
        autoComplete={registering ? "new-password" : "current-password"}
        minLength={registering ? 8 : undefined}
        hint={registering && "At least 8 characters."}
        {...bind("password", refusal)}
      />
      <Button type="submit" variant={second ? "plain" : "primary"} busy={busy}>
        {registering ? "Create account" : "Sign in"}
      </Button>
    </Form>
  );
}
