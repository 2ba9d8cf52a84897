import type { Role } from "../client/frames";
import type { Slice } from "./contract";

export type Status = "scheduled" | "live" | "paused" | "completed" | "cancelled";

export interface Details {
  title: string;
  description?: string | null;
  start_time: string;
  end_time: string;
  time_zone: string;
  max_participants: number;
  stream_url?: string | null;
  access: "open" | "account" | "invitation";
}

export interface Workshop extends Details {
  id: string;
  status: Status;
  ended_at?: string | null;
  /** Known to staff only. */
  join_code?: string;
}

/** As the HTTP API gives it, with the caller's role. */
export type MyWorkshop = Workshop & { role: Role };

declare module "../client/frames" {
  interface Payloads {
    workshop_started: { status: Status };
    workshop_paused: { status: Status };
    workshop_resumed: { status: Status };
    workshop_ended: { status: Status; ended_at: string };
    workshop_cancelled: { status: Status };
    workshop_updated: Details;
    join_code_changed: { join_code: string };
  }
  interface Snapshot {
    workshop: Workshop;
  }
}

declare module "./contract" {
  interface RoomState {
    workshop: Workshop;
  }
}

export function isClosed(status: Status): boolean {
  return status === "completed" || status === "cancelled";
}

export const workshopSlice: Slice<Workshop> = {
  fromSnapshot: (snapshot) => snapshot.workshop,

  reduce(workshop, { type, payload }) {
    switch (type) {
      case "workshop_updated":
        // The event holds every editable field, so one that is absent was cleared.
        return { ...workshop, description: null, stream_url: null, ...payload };
      case "workshop_started":
      case "workshop_paused":
      case "workshop_resumed":
      case "workshop_ended":
      case "workshop_cancelled":
      case "join_code_changed":
        return { ...workshop, ...payload };
      default:
        return workshop;
    }
  },
};
