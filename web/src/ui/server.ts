import { Api } from "../client/api";
import { Observable } from "./observable";

export interface User {
  id: string;
  name: string;
  email?: string;
  guest: boolean;
  admin: boolean;
  has_password: boolean;
}

/** Null when nobody is signed in. Any answer that says the sign-in has ended resets it. */
export const currentUser = new Observable<User | null>(null);

/** An address on this site, which may be served under a path prefix. */
export function siteUrl(path: string): URL {
  return new URL(path, document.baseURI);
}

export const api = new Api(siteUrl("api/v1/"), () => currentUser.set(null));
