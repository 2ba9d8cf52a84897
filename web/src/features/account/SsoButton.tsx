import type { Http } from "@atelier/client";
import { KeyRound } from "lucide-react";
import { useEffect } from "react";
import { useLocation } from "wouter";
import { Button } from "../../ui/Button";
import { api } from "../../ui/server";
import { tabStorage } from "../../ui/storage";
import { type GuestAnswer, type GuestChoice, settleDrafts } from "./useGuestChoice";

const NEXT_KEY = "sso:next";
const GUEST_KEY = "sso:guest";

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
  function depart() {
    tabStorage.write(GUEST_KEY, guest.answer);
    tabStorage.write(NEXT_KEY, next);
    location.assign(api.url("auth/sso", { same_person: guest.answer?.samePerson }));
  }
  return (
    <Button variant="primary" icon={KeyRound} onClick={depart}>
      Sign in with {name}
    </Button>
  );
}

/** Settles the drafts of the guest who set out, before the next page reads them. */
export function SsoArrival({ user, next }: { user: Http.User; next: string }) {
  const [, navigate] = useLocation();
  useEffect(() => {
    const answer = tabStorage.read<GuestAnswer>(GUEST_KEY);
    tabStorage.write(GUEST_KEY, undefined);
    if (answer) settleDrafts(answer, user);
    navigate(next, { replace: true });
  }, [user, next, navigate]);
  return null;
}

/** Reads the `sso` parameter with which a browser comes back. */
export function ssoReturn(outcome: string | null): {
  done?: boolean;
  answer?: GuestAnswer;
  next?: string;
  failure?: string;
} {
  if (outcome === null) return {};
  const failure = Object.hasOwn(FAILURES, outcome)
    ? FAILURES[outcome]
    : "Signing in did not work. Try again.";
  return {
    done: outcome === "done",
    answer: tabStorage.read<GuestAnswer>(GUEST_KEY),
    next: tabStorage.read<string>(NEXT_KEY),
    failure: outcome === "done" ? undefined : failure,
  };
}
