import { Refusal } from "../../client/refusal";
import { api, currentUser, type User } from "../../ui/server";
import { tabStorage } from "../../ui/storage";
import { forgetDrafts } from "../../ui/useDraft";

/** Asks who the cookie belongs to. */
export async function restoreSignIn(): Promise<User | null> {
  try {
    currentUser.set(await api.get<User>("auth/me"));
  } catch (error) {
    if (Refusal.from(error).status !== 401) throw error;
  }
  return currentUser.get();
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

export function loadOptions(): Promise<{
  sign_up: "open" | "invitation" | "closed";
  sso: string | null;
}> {
  return api.get("auth/options");
}
