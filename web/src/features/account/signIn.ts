import { Refusal } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { api, currentUser } from "../../ui/server";
import { tabStorage } from "../../ui/storage";
import { forgetDrafts } from "../../ui/useDraft";

/** Asks who the cookie belongs to. The answer goes to `currentUser`, and not into the cache. */
export function useRestoredSignIn() {
  return useQuery({ queryKey: ["auth/me"], queryFn: restoreSignIn, meta: { impersonal: true } });
}

async function restoreSignIn(): Promise<null> {
  try {
    currentUser.set(await api.get("auth/me"));
  } catch (error) {
    if (Refusal.from(error).status !== 401) throw error;
  }
  return null;
}

export async function signOut(answer: Promise<void> = api.post("auth/logout")): Promise<void> {
  await answer;
  currentUser.set(null);
  forgetDrafts();
  tabStorage.clear("");
}

export function useSignInOptions() {
  return useQuery({
    queryKey: ["auth/options"],
    queryFn: () => api.get("auth/options"),
    meta: { impersonal: true },
  });
}
