import { Api, type Http } from "@atelier/client";
import { Observable } from "./observable";
import { noteServerTime } from "./serverTime";
import { tabStorage } from "./storage";

/** Null when nobody is signed in. Any answer that says the sign-in has ended resets it. */
export const currentUser = new Observable<Http.User | null>(null);

/** An address on this site, which may be served under a path prefix. */
export function siteUrl(path: string): URL {
  return new URL(path, document.baseURI);
}

export const api = new Api(siteUrl("."), {
  onUnauthenticated: () => currentUser.set(null),
  onServerTime: noteServerTime,
  unansweredCalls: {
    read: () => tabStorage.read("unanswered"),
    write: (calls) => tabStorage.write("unanswered", calls),
  },
});
