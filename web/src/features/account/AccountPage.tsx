import type { Http } from "@atelier/client";
import { useLocation } from "wouter";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { toast } from "../../ui/notifications";
import { Section } from "../../ui/Section";
import { api, currentUser } from "../../ui/server";
import { toastFailure, useAction } from "../../ui/useAction";
import { useFields } from "../../ui/useFields";
import { ApiTokens } from "./ApiTokens";
import { signOut } from "./signIn";

export default function AccountPage({ user }: { user: Http.User }) {
  return (
    <>
      <h1>{user.guest ? "Your details" : "Your account"}</h1>
      <Name user={user} />
      {user.has_password && <Password />}
      <OtherSignIns />
      {!user.guest && <ApiTokens />}
      {!user.admin && <Deletion user={user} />}
    </>
  );
}

function Name({ user }: { user: Http.User }) {
  const { values, bind } = useFields({ name: user.name });
  const { run, busy, refusal } = useAction(async () => {
    currentUser.set(await api.patch("auth/me", { body: values }));
    toast("Your name was changed.");
  });
  return (
    <Section title="Name">
      <Form refusal={refusal} onSubmit={run}>
        <TextField
          label="Your name"
          hint="What you have already written keeps the name it had."
          autoComplete="name"
          dir="auto"
          {...bind("name", refusal)}
        />
        <div className="row end">
          <Button type="submit" busy={busy}>
            Change name
          </Button>
        </div>
      </Form>
    </Section>
  );
}

function Password() {
  const { values, bind, reset } = useFields({ current_password: "", new_password: "" });
  const { run, busy, refusal } = useAction(async () => {
    await api.post("auth/password", { body: values });
    reset();
    toast("Your password was changed, and your other sign-ins ended.");
  });
  return (
    <Section title="Password">
      <Form refusal={refusal} onSubmit={run}>
        <TextField
          label="Present password"
          type="password"
          autoComplete="current-password"
          {...bind("current_password", refusal)}
        />
        <TextField
          label="New password"
          type="password"
          autoComplete="new-password"
          minLength={8}
          hint="At least 8 characters."
          {...bind("new_password", refusal)}
        />
        <div className="row end">
          <Button type="submit" busy={busy}>
            Change password
          </Button>
        </div>
      </Form>
    </Section>
  );
}

function OtherSignIns() {
  const { run, busy } = useAction(() =>
    api
      .post("auth/logout-others")
      .then(({ ended }) => toast(`Sign-ins ended: ${ended}.`), toastFailure),
  );
  return (
    <Section
      title="Other devices"
      action={
        <Button busy={busy} onClick={() => run()}>
          Sign out everywhere else
        </Button>
      }
    >
      <p className="muted small">
        For a lost phone or a shared computer. This browser stays signed in.
      </p>
    </Section>
  );
}

function Deletion({ user }: { user: Http.User }) {
  const { values, bind } = useFields({ password: "" });
  const { confirm } = useDialogs();
  const [, navigate] = useLocation();
  const what = user.guest ? "my details" : "my account";
  const { run, busy, refusal } = useAction(async () => {
    const sure = await confirm({
      title: `Delete ${what}?`,
      body: "You lose your workshops. This cannot be undone.",
      action: "Delete for good",
    });
    if (!sure) return;
    await signOut(api.post("auth/delete-account", { body: user.has_password ? values : {} }));
    navigate("/");
    toast("Deleted. What you wrote is now anonymous.");
  });
  return (
    <Section title="Delete">
      <p className="muted small">
        Your name and address are erased. What you wrote stays, as anonymous, and a workshop with
        nobody else in it is deleted.
      </p>
      <Form refusal={refusal} onSubmit={run}>
        {user.has_password && (
          <TextField
            label="Your password"
            type="password"
            autoComplete="current-password"
            {...bind("password", refusal)}
          />
        )}
        <div className="row end">
          <Button type="submit" variant="danger" busy={busy}>
            Delete {what}
          </Button>
        </div>
      </Form>
    </Section>
  );
}
