import type { Person } from "../../client/frames";
import type { Slice } from "../../room/contract";

export interface Presence {
  /** Zero until the first signal. */
  count: number;
  /** Everyone online, or nobody in a room of more than MAX_LISTED. */
  users: readonly Person[];
}

declare module "../../client/frames" {
  interface Payloads {
    presence: Presence;
    user_joined: Presence;
    user_left: Presence;
    participant_left: { user_id: string };
  }
}

declare module "../../room/contract" {
  interface RoomState {
    presence: Presence;
  }
  interface Slots {
    /** Items of the menu that staff have for each other participant. */
    person: { person: Person };
  }
}

export const MAX_LISTED = 200;

export const presenceSlice: Slice<Presence> = {
  fromSnapshot: (_snapshot, previous) => previous ?? { count: 0, users: [] },

  reduce(presence, { type, payload }) {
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
  },
};

export function withRole<P extends Person>(
  people: readonly P[],
  { user_id, role }: Pick<Person, "user_id" | "role">,
): P[] {
  return people.map((person) => (person.user_id === user_id ? { ...person, role } : person));
}
