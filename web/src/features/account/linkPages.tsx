import { useLocation } from "wouter";
import { Button } from "../../ui/Button";
import { TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { useObservable } from "../../ui/observable";
import { api, currentUser } from "../../ui/server";
import { Notice } from "../../ui/states";
import { useAction } from "../../ui/useAction";
import { useFields } from "../../ui/useFields";
import { DeadLink, useIsDeadLink } from "./DeadLink";
import { useGuestChoice } from "./useGuestChoice";
import { useLinkToken } from "./useLinkToken";

export function ResetPage() {
  const token = useLinkToken("reset");
  const { values, bind } = useFields({ password: "" });
  const [, navigate] = useLocation();
  const guest = useGuestChoice();
  const { run, busy, refusal } = useAction(async () => {
    await guest.signIn((stated) =>
      api.post("auth/reset", { body: { token, ...values, ...stated } }),
    );
    navigate("/", { replace: true });
  });
  if (useIsDeadLink("reset", token)) return <DeadLink advice="Ask the admin for a new one." />;
  return (
    <div className="card stack">
      <h1>Choose a new password</h1>
      <Form refusal={refusal} onSubmit={run}>
        <TextField
          label="New password"
          type="password"
          autoComplete="new-password"
          autoFocus
          minLength={8}
          hint="At least 8 characters. Your other sign-ins and your API tokens will end."
          {...bind("password", refusal)}
        />
        {guest.control}
        <Button type="submit" variant="primary" busy={busy}>
          Save and sign in
        </Button>
      </Form>
    </div>
  );
}

/** It waits for a press, since a messenger that previews the link must not use it up. */
export function DevicePage() {
  const token = useLinkToken("device");
  const user = useObservable(currentUser);
  const [, navigate] = useLocation();
  const guest = useGuestChoice();
  const { run, busy, refusal } = useAction(async () => {
    await guest.signIn((stated) => api.post("auth/device", { body: { token, ...stated } }));
    navigate("/", { replace: true });
  });
  if (useIsDeadLink("device", token))
    return <DeadLink advice="Make a new one on your other device." />;
  return (
    <div className="card stack">
      <h1>Continue on this device</h1>
      <p className="muted">
        You will be the same person here, with your workshops and your answers.
      </p>
      {user && !user.guest && (
        <Notice tone="warn">
          This browser is signed in as <bdi>{user.name}</bdi>, and will no longer be.
        </Notice>
      )}
      <Form refusal={refusal} onSubmit={run}>
        {guest.control}
        <Button type="submit" variant="primary" busy={busy} autoFocus>
          Continue
        </Button>
      </Form>
    </div>
  );
}
