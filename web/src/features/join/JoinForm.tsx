import { useState } from "react";
import { Link, useLocation } from "wouter";
import { Button } from "../../ui/Button";
import { TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { useObservable } from "../../ui/observable";
import { currentUser } from "../../ui/server";
import { useAction } from "../../ui/useAction";

import type { GuestChoice } from "../account/useGuestChoice";

interface JoinFormProps {
  workshopId: string;
  /** Where the name is settled already, and not by the visitor's account. */
  listedName?: string | null;
  guest: GuestChoice;
  join(name: string): Promise<unknown>;
}

export function JoinForm({ workshopId, listedName, guest, join }: JoinFormProps) {
  const user = useObservable(currentUser);
  const account = user && !user.guest ? user : undefined;
  const [typed, setTyped] = useState(user?.name ?? "");
  const [path, navigate] = useLocation();
  const fixed = account?.name ?? listedName ?? undefined;
  const { run, busy, refusal } = useAction(async () => {
    await join(fixed ?? typed);
    navigate(`/w/${workshopId}`, { replace: true });
  });

  return (
    <Form refusal={refusal} onSubmit={run}>
      <TextField
        label="Your name"
        hint={account ? "From your account." : "Everyone in the workshop will see it."}
        error={refusal?.messageFor("name")}
        required
        autoFocus
        autoComplete="name"
        dir="auto"
        readOnly={fixed !== undefined}
        value={fixed ?? typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      {guest.control}
      <Button type="submit" variant="primary" busy={busy}>
        Join
      </Button>
      {!account && (
        <p className="muted small">
          Have an account?{" "}
          <Link to={`/sign-in?next=${encodeURIComponent(path)}`}>Use it instead</Link>
        </p>
      )}
    </Form>
  );
}
