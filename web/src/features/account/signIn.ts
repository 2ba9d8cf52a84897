import { useQuery } from "@tanstack/react-query";
import { Refusal } from "../../client/refusal";
import { api, currentUser, type User } from "../../ui/server";
import { tabStorage } from "../../ui/storage";
import { forgetDrafts } from "../../ui/useDraft";

/** Asks who the cookie belongs to. The answer goes to `currentUser`, and not into the cache. */
export function useRestoredSignIn() {
  return useQuery({ queryKey: ["auth/me"], queryFn: restoreSignIn, meta: { impersonal: true } });
}

async function restoreSignIn(): Promise<null> {
  try {
    currentUser.set(await api.get<User>("auth/me"));
  } catch (error) {
    if (Refusal.from(error).status !== 401) throw error;
  }
  return null;
}

/** The token in the answer is for programs. A browser leaves it and relies on the cookie. */
export async function signIn(
  route: "login" | "register" | "guest" | "reset" | "device" | "personal-link",
  body: object,
): Promise<void> {
  const { user } = await api.post<{ user: User }>(`auth/${route}`, body);
  currentUser.set(user);
}

export async function signOut(
  route: "logout" | "delete-account" = "logout",
  body?: object,
): Promise<void> {
  await api.post(`auth/${route}`, body);
  currentUser.set(null);
  forgetDrafts();
  tabStorage.clear("");
}

interface SignInOptions {
  sign_up: "open" | "invitation" | "closed";
  sso: string | null;
}

export function useSignInOptions() {
  return useQuery({
    queryKey: ["auth/options"],
    queryFn: () => api.get<SignInOptions>("auth/options"),
    meta: { impersonal: true },
  });
}
