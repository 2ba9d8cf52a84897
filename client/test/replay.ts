// For workshop-service's SnapshotPlusEventsTest. Each line of input has a snapshot and the events
// after it. Each line of output has the snapshot that the reducers' state then stands for.
import { createInterface } from "node:readline";
import {
  applyFrame,
  applySnapshot,
  type EventFrame,
  highlightedQuestion,
  ROOM_CHANNEL,
  type RoomState,
  type Snapshot,
  TERMINAL_CHANNEL,
} from "../src/index.js";

/** A snapshot has only the latest of each kind of message. */
const IN_SNAPSHOT = 50;

for await (const line of createInterface({ input: process.stdin })) {
  const { snapshot, events }: { snapshot: Snapshot; events: EventFrame[] } = JSON.parse(line);
  let answer: object;
  try {
    const state = events.reduce(applyFrame<RoomState>, applySnapshot(snapshot));
    answer = { snapshot: asSnapshot(state, unpublishedQuestions(events)) };
  } catch (error) {
    answer = { error: error instanceof Error ? error.stack : String(error) };
  }
  process.stdout.write(`${JSON.stringify(answer)}\n`);
}

/** Only selects and rearranges: every value is one that the reducers gave. */
function asSnapshot(state: RoomState, unpublished: Set<string>): Snapshot {
  const { chat, polls, questions, presence: _presence, ...members } = state;
  const { [ROOM_CHANNEL]: room, [TERMINAL_CHANNEL]: terminal, ...others } = chat.threads;
  return {
    ...members,
    help_requests: state.help_requests.map(({ content: _wholeNote, ...request }) => request),
    messages: latest(room?.messages ?? []),
    private_messages: latest(Object.values(others).flatMap(({ messages }) => messages)),
    terminal: { ...state.terminal, lines: latest(terminal?.messages ?? []) },
    polls: polls.known.filter((poll) => poll.on_stage),
    pending_questions: questions.pendingCount,
    questions: {
      approval: questions.approval,
      highlighted: highlightedQuestion(questions) ?? null,
      latest: latest(questions.known.filter(({ id }) => !unpublished.has(id))),
    },
  };
}

function latest<Item extends { seq: number }>(items: readonly Item[]): Item[] {
  return items.toSorted((one, other) => one.seq - other.seq).slice(-IN_SNAPSHOT);
}

/** Those that await approval or were dismissed, which a snapshot does not list. */
function unpublishedQuestions(events: EventFrame[]): Set<string> {
  const ids = new Set<string>();
  for (const { type, payload } of events) {
    if (type === "question_pending") ids.add(payload.id);
    if (type === "message") ids.delete(payload.id);
  }
  return ids;
}
