import type { Payloads, Person } from "../protocol.js";
import type { Reducer } from "./reducer.js";

/** Who is online. `users` is empty in a room of more than MAX_LISTED. */
export type Presence = Payloads["presence"];

export const MAX_LISTED = 200;

export const reducePresence: Reducer<Presence> = (presence, { type, payload }) => {
  switch (type) {
    case "presence":
      return payload;
    case "user_joined":
    case "user_left": {
      if (payload.count > MAX_LISTED) return { count: payload.count, users: [] };
      const named = new Set(payload.users.map((user) => user.user_id));
      const others = presence.users.filter((user) => !named.has(user.user_id));
      const users = type === "user_joined" ? [...others, ...payload.users] : others;
      return { count: payload.count, users };
    }
    case "role_changed":
      return { ...presence, users: withRole(presence.users, payload) };
    default:
      return presence;
  }
};

export function withRole<P extends Person>(
  people: readonly P[],
  { user_id, role }: Payloads["role_changed"],
): P[] {
  return people.map((person) => (person.user_id === user_id ? { ...person, role } : person));
}
