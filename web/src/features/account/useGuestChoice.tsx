import { type Http, Refusal } from "@atelier/client";
import { type ReactNode, useState } from "react";
import { Checkbox } from "../../ui/Checkbox";
import { useObservable } from "../../ui/observable";
import { api, currentUser } from "../../ui/server";
import { browserStorage, tabStorage } from "../../ui/storage";
import { forgetDrafts } from "../../ui/useDraft";

export interface GuestChoice {
  /** The checkbox, if this browser is signed in as a guest. */
  control: ReactNode;
  samePerson: boolean;
  /** Signs the guest out if they are someone else, so that their seats do not follow. */
  prepare(): Promise<void>;
  /** Prepares, sends the request, and moves the guest's drafts to whoever they become. */
  signIn(request: () => Promise<{ user: Http.User }>): Promise<void>;
  /** As `signIn`, for a request that states `samePerson` itself. A refusal leaves the guest signed in. */
  signInStating(request: () => Promise<{ user: Http.User }>): Promise<void>;
}

/** Asks whether the guest in this browser is the one who is about to sign in: computers are shared. */
export function useGuestChoice(likely = true): GuestChoice {
  const user = useObservable(currentUser);
  const guest = user?.guest ? user : undefined;
  const [chosen, setChosen] = useState<boolean>();
  const samePerson = chosen ?? likely;

  async function prepare() {
    if (!guest || samePerson) return;
    await api.post("auth/logout").catch((error) => {
      if (Refusal.from(error).status !== 401) throw error;
    });
    forgetDrafts();
  }

  async function signInStating(request: () => Promise<{ user: Http.User }>) {
    const answer = await request();
    if (guest && !samePerson) forgetDrafts();
    if (guest && samePerson && guest.id !== answer.user.id) {
      browserStorage.replaceInKeys(guest.id, answer.user.id);
      tabStorage.replaceInKeys(guest.id, answer.user.id);
    }
    // The token in the answer is for programs. A browser leaves it and relies on the cookie.
    currentUser.set(answer.user);
  }

  return {
    control: guest && (
      <>
        <Checkbox checked={samePerson} onChange={setChosen}>
          <span>
            I am the guest <bdi>{guest.name}</bdi>: keep my workshops
          </span>
        </Checkbox>
        {!samePerson && (
          <p className="small" role="note">
            Without this, <bdi>{guest.name}</bdi> is signed out here, and may not get back into
            their workshops.
          </p>
        )}
      </>
    ),
    samePerson,
    prepare,
    signIn: (request) => prepare().then(() => signInStating(request)),
    signInStating,
  };
}
