import { KeyRound } from "lucide-react";
import { Button } from "../../ui/Button";
import { api } from "../../ui/server";
import { tabStorage } from "../../ui/storage";

import { toastFailure } from "../../ui/useAction";
import type { GuestChoice } from "./useGuestChoice";

const NEXT_KEY = "sso:next";

const FAILURES: Record<string, string> = {
  account_disabled: "This account is disabled. Ask whoever runs this site.",
  forbidden: "That account is not one that may sign in here.",
};

/** Where the person was going stays in the tab, so the server has no address to be misled by. */
export function SsoButton({
  name,
  next,
  guest,
}: {
  name: string;
  next: string;
  guest: GuestChoice;
}) {
  async function depart() {
    await guest.prepare();
    tabStorage.write(NEXT_KEY, next);
    location.assign(api.url("auth/sso"));
  }
  return (
    <Button variant="primary" icon={KeyRound} onClick={() => depart().catch(toastFailure)}>
      Sign in with {name}
    </Button>
  );
}

/** Reads the `sso` parameter with which a browser comes back. */
export function ssoReturn(outcome: string | null): { next?: string; failure?: string } {
  if (outcome === null) return {};
  const failure = Object.hasOwn(FAILURES, outcome)
    ? FAILURES[outcome]
    : "Signing in did not work. Try again.";
  return {
    next: tabStorage.read<string>(NEXT_KEY),
    failure: outcome === "done" ? undefined : failure,
  };
}
