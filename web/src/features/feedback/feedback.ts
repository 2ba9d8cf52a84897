import type { RoomState, Slice } from "../../room/contract";

export interface Feedback {
  /** Whether staff have put the form on the attendees' stage. */
  asking: boolean;
  /** Zero for attendees. */
  count: number;
}

declare module "../../client/frames" {
  interface Payloads {
    feedback_asked: Pick<Feedback, "asking">;
    feedback_given: Pick<Feedback, "count">;
  }
  interface Snapshot {
    feedback: Feedback;
  }
}

declare module "../../room/contract" {
  interface RoomState {
    feedback: Feedback;
  }
}

const OPEN_AFTER_END_MS = 24 * 3_600_000;

export const feedbackSlice: Slice<Feedback> = {
  fromSnapshot: (snapshot) => snapshot.feedback,
  reduce: (feedback, { type, payload }) =>
    type === "feedback_asked" || type === "feedback_given" ? { ...feedback, ...payload } : feedback,
};

export function canGive({ me, workshop: { status, ended_at } }: RoomState): boolean {
  if (me.role !== "attendee" || status === "cancelled") return false;
  return !ended_at || Date.now() < Date.parse(ended_at) + OPEN_AFTER_END_MS;
}
