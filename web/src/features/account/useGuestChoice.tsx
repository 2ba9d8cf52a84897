import type { Http } from "@atelier/client";
import { type ReactNode, useState } from "react";
import { Checkbox } from "../../ui/Checkbox";
import { useObservable } from "../../ui/observable";
import { RequiredChoice } from "../../ui/RequiredChoice";
import { currentUser } from "../../ui/server";
import { browserStorage, tabStorage } from "../../ui/storage";
import { forgetDrafts } from "../../ui/useDraft";

/** The guest that this browser is signed in as, and whether that is who is about to sign in. */
export interface GuestAnswer {
  guestId: string;
  samePerson: boolean;
}

export interface GuestChoice {
  /** The question, if this browser is signed in as a guest. */
  control: ReactNode;
  answer: GuestAnswer | undefined;
  /** Gives the request the member for its body that states the answer. A refusal leaves the guest signed in. */
  signIn(
    request: (stated: { same_person?: boolean }) => Promise<{ user: Http.User }>,
  ): Promise<void>;
}

/** Moves the guest's drafts to whoever they have become, or keeps them from someone else. */
export function settleDrafts({ guestId, samePerson }: GuestAnswer, user: Http.User): void {
  if (!samePerson) {
    forgetDrafts();
  } else if (guestId !== user.id) {
    browserStorage.replaceInKeys(guestId, user.id);
    tabStorage.replaceInKeys(guestId, user.id);
  }
}

/**
 * Asks whether the guest in this browser is the one who is about to sign in: computers are shared.
 * Unless that is likely, nothing is chosen for them, and the form around the control waits for it.
 */
export function useGuestChoice(likely = true, earlier?: GuestAnswer): GuestChoice {
  const user = useObservable(currentUser);
  const guest = user?.guest ? user : undefined;
  const [chosen, setChosen] = useState<boolean>();
  const samePerson =
    chosen ??
    (earlier?.guestId === guest?.id ? earlier?.samePerson : undefined) ??
    (likely || undefined);
  const answer = guest && samePerson !== undefined ? { guestId: guest.id, samePerson } : undefined;

  const name = <bdi>{guest?.name}</bdi>;
  const keep = <span>I am the guest {name}: keep my workshops</span>;
  return {
    control: guest && (
      <>
        {likely ? (
          <Checkbox checked={samePerson === true} onChange={setChosen}>
            {keep}
          </Checkbox>
        ) : (
          <RequiredChoice<boolean>
            legend={<>This browser is signed in as {name}. Is that you?</>}
            options={[
              [true, keep],
              [false, "I am someone else"],
            ]}
            value={samePerson}
            onChange={setChosen}
          />
        )}
        {samePerson === false && (
          <p className="small" role="note">
            Once you are in, {name} is signed out here, and may not get back into their workshops.
          </p>
        )}
      </>
    ),
    answer,
    async signIn(request) {
      const signedIn = await request({ same_person: answer?.samePerson });
      if (answer) settleDrafts(answer, signedIn.user);
      // The token in the answer is for programs. A browser leaves it and relies on the cookie.
      currentUser.set(signedIn.user);
    },
  };
}
