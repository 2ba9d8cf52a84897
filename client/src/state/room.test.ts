import { expect, test } from "vitest";
import { after, snapshotWith, stateWith } from "../../test/states.js";
import type { Frame } from "../protocol.js";
import { type Message, threadOf } from "./chat.js";
import { applyPartialSnapshot, applySnapshot } from "./room.js";

test("an event that replaces a member needs no reducer", () => {
  const rules = { slow_mode_seconds: 5, locked: true };
  expect(after(stateWith(), ["rules_changed", rules]).rules).toBe(rules);
});

test.each(["from_the_future", "constructor"])("an unknown event, %s, changes nothing", (type) => {
  const state = stateWith();
  expect(after(state, [type as Frame["type"], {}])).toBe(state);
});

test("a member that this version does not know is kept as it came", () => {
  const newer = { ...snapshotWith(), whiteboard: { strokes: 3 } };
  const state = after(applySnapshot(newer), ["mute_changed", { muted: true }]);
  expect(state).toMatchObject({ whiteboard: { strokes: 3 }, muted: true });
});

const said = (seq: number, channel: string, content = "Hi") =>
  ({ id: `m${seq}`, seq, channel, content }) as Message;

test("a partial snapshot keeps what it leaves out, and drops the former team's chat", () => {
  const state = stateWith({
    messages: [said(1, "room")],
    private_messages: [said(2, "team:old")],
    terminal: { connected: true, paused: false, lines: [said(3, "terminal")] },
  });
  const me = { ...state.me, team_id: "new" };
  const next = applyPartialSnapshot(
    { me, private_messages: [said(4, "team:new")], pending_questions: 0 },
    state,
  );

  expect(next.me).toBe(me);
  expect(Object.keys(next.chat.threads)).toEqual(["room", "terminal", "team:new"]);
  expect(next.chat.threads.room).toBe(state.chat.threads.room);
  expect(next.chat.threads.terminal).toBe(state.chat.threads.terminal);
  expect(next.terminal).toEqual(state.terminal);
  expect(next.agenda).toBe(state.agenda);
  expect(next.polls).toEqual(state.polls);
  expect(next.polls.known).toBe(state.polls.known);
  expect(next.questions).toBe(state.questions);
});

test("a question that was sent during a change of team outdates the loaded lists", () => {
  const state = stateWith();
  const { questions } = applyPartialSnapshot({ private_messages: [], pending_questions: 1 }, state);
  expect(questions).toEqual({
    ...state.questions,
    pendingCount: 1,
    epoch: state.questions.epoch + 1,
  });
});

test.each([{}, { polls: [] }])(
  "a partial snapshot with %o brings ballots from elsewhere, and loses none cast since it was read",
  (shared) => {
    const ballot = (poll_id: string, option: number) => ({
      poll_id,
      options: [option],
      text: null,
      removed: false,
    });
    const state = stateWith({ own_ballots: [ballot("here", 0), ballot("changed", 0)] });
    const own_ballots = [ballot("changed", 1), ballot("elsewhere", 1)];
    const changed = { ...shared, private_messages: [], pending_questions: 0, own_ballots };
    expect(applyPartialSnapshot(changed, state).polls.ballots).toEqual({
      here: ballot("here", 0),
      changed: ballot("changed", 1),
      elsewhere: ballot("elsewhere", 1),
    });
  },
);

test("a partial snapshot that has every member is a snapshot", () => {
  const state = stateWith({ messages: [said(1, "room")] });
  const snapshot = snapshotWith({ messages: [said(2, "room")], muted: true });
  expect(applyPartialSnapshot(snapshot, state)).toEqual(applySnapshot(snapshot, state));
});

test.each([
  [8_191, false],
  [8_192, true],
])("a lean list with %i letters of two bytes has earlier messages: %s", (letters, expected) => {
  const long = "é".repeat(letters);
  const { chat } = stateWith({
    messages: [said(1, "room", long)],
    private_messages: [said(2, "team:a", long)],
  });
  expect(["room", "team:a", "staff"].map((name) => threadOf(chat, name).hasEarlier)).toEqual(
    Array(3).fill(expected),
  );
});
