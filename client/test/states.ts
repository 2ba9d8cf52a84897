import type { Frame, Snapshot } from "../src/protocol.js";
import { applyFrame, applySnapshot, type RoomState } from "../src/state/room.js";

export const NOW = "2030-01-01T09:00:00.123Z";

const EMPTY = {
  me: { user_id: "U", name: "Ada", role: "attendee" },
  agenda: { items: [], current: null, cue: null },
  exercise_work: {},
  exercises: { list: [], staged: null, shown: null, board: null },
  help_requests: [],
  messages: [],
  pending_questions: 0,
  polls: [],
  private_messages: [],
  questions: { approval: false, highlighted: null, latest: [] },
  terminal: { lines: [] },
};

/** A test gives only the members, and the parts of them, that it is about. */
export function snapshotWith(members: { [Name in keyof Snapshot]?: unknown } = {}): Snapshot {
  return { ...EMPTY, ...members } as Snapshot;
}

export function stateWith(members?: Parameters<typeof snapshotWith>[0]): RoomState {
  return applySnapshot(snapshotWith(members));
}

export function after(
  state: RoomState,
  ...frames: [type: Frame["type"], payload: object][]
): RoomState {
  return frames.reduce(
    (old, [type, payload]) => applyFrame(old, { type, payload, timestamp: NOW } as Frame),
    state,
  );
}
