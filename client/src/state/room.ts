import { REPLACED_MEMBERS } from "../generated/marks.js";
import type { Frame, PartialSnapshot, Payloads, Snapshot } from "../protocol.js";
import { reduceAgenda } from "./agenda.js";
import {
  type Chat,
  chatFrom,
  ROOM_CHANNEL,
  reduceChat,
  TERMINAL_CHANNEL,
  threadOf,
  withThread,
} from "./chat.js";
import { erasePerson, personMarksOf } from "./erasure.js";
import { reduceExercises, reduceExerciseWork } from "./exercises.js";
import { reduceFeedback } from "./feedback.js";
import { reduceHelpRequests } from "./help.js";
import { reduceMuted, reducePins, reduceSanctions } from "./moderation.js";
import { type Polls, pollsFrom, reducePolls } from "./polls.js";
import { type Presence, reducePresence } from "./presence.js";
import { type Questions, questionsFrom, reduceQuestions, withPendingCount } from "./questions.js";
import type { Reducer } from "./reducer.js";
import { reduceResources } from "./resources.js";
import { reduceSlides } from "./slides.js";
import { reduceTeammates, reduceTeamSetup, reduceTeams } from "./teams.js";
import { reduceTerminal, type Terminal } from "./terminal.js";
import { reduceWorkshop } from "./workshop.js";

/** These hold more than a snapshot does: pages that came by HTTP, or what signals brought. */
interface Collections {
  chat: Chat;
  polls: Polls;
  questions: Questions;
  terminal: Terminal;
  /** Its count is zero until the first signal. */
  presence: Presence;
}

type Collected = keyof Collections | "messages" | "private_messages" | "pending_questions";

/** What a client knows of a room. Most members are the snapshot's, kept up to date. */
export interface RoomState extends Omit<Snapshot, Collected>, Collections {}

type Member = keyof RoomState;

/** A member needs no entry if each of its events replaces it whole, which the server declares. */
const REDUCERS: { [Name in Member]?: Reducer<RoomState[Name]> } = {
  agenda: reduceAgenda,
  chat: reduceChat,
  exercise_work: reduceExerciseWork,
  exercises: reduceExercises,
  feedback: reduceFeedback,
  help_requests: reduceHelpRequests,
  muted: reduceMuted,
  pins: reducePins,
  polls: reducePolls,
  presence: reducePresence,
  questions: reduceQuestions,
  resources: reduceResources,
  sanctions: reduceSanctions,
  slides: reduceSlides,
  team_setup: reduceTeamSetup,
  teammates: reduceTeammates,
  teams: reduceTeams,
  terminal: reduceTerminal,
  workshop: reduceWorkshop,
};

type MemberThatTakes<Payload> = {
  [Name in Member]: [Payload] extends [RoomState[Name]] ? Name : never;
}[Member];

/** The type fails the build if the server declares a replacement that does not fit this state. */
const REPLACED: { [Type in keyof Payloads]?: MemberThatTakes<Payloads[Type]> } = REPLACED_MEMBERS;

const PERSON_MARKS = [
  ...personMarksOf("snapshot"),
  ...personMarksOf("message", "chat", "threads", "*", "messages", "*"),
  ...personMarksOf("poll_opened", "polls", "known", "*"),
  ...personMarksOf("question_pending", "questions", "known", "*"),
  ...personMarksOf("presence", "presence"),
];

/** A snapshot replaces the state, but for what no snapshot holds. */
export function applySnapshot(snapshot: Snapshot, previous?: RoomState): RoomState {
  const {
    messages: _room,
    private_messages: _private,
    pending_questions: _pending,
    ...members
  } = snapshot;
  const { lines: _lines, ...terminal } = snapshot.terminal;
  return {
    ...members,
    chat: chatFrom(snapshot),
    polls: pollsFrom(snapshot, previous?.polls),
    questions: questionsFrom(snapshot, previous?.questions),
    terminal,
    presence: previous?.presence ?? { count: 0, users: [] },
  };
}

/** As `applySnapshot`, but what the snapshot leaves out stays as it is, with its loaded pages. */
export function applyPartialSnapshot(changed: PartialSnapshot, state: RoomState): RoomState {
  const leftOut = {
    messages: [],
    polls: [],
    questions: { approval: false, highlighted: null, latest: [] },
    terminal: { ...state.terminal, lines: [] },
  };
  // The personal members, which the state holds in another form, are never left out.
  const next = applySnapshot({ ...state, ...leftOut, ...changed } as Snapshot, state);
  const keptChannels = [
    ...(changed.messages ? [] : [ROOM_CHANNEL]),
    ...(changed.terminal ? [] : [TERMINAL_CHANNEL]),
  ];
  return {
    ...next,
    chat: keptChannels.reduce(
      (chat, channel) => withThread(chat, channel, threadOf(state.chat, channel)),
      next.chat,
    ),
    polls: {
      ...(changed.polls ? next.polls : state.polls),
      // A vote's ack can overtake a snapshot that was read before the vote.
      ballots: { ...state.polls.ballots, ...next.polls.ballots },
    },
    questions: changed.questions
      ? next.questions
      : withPendingCount(state.questions, next.questions.pendingCount),
  };
}

/** Pure. Members that the frame does not concern stay the same objects, and so may the state. */
export function applyFrame<State extends RoomState>(state: State, frame: Frame): State {
  let next = state;
  if (Object.hasOwn(REPLACED, frame.type)) {
    next = { ...next, [String(REPLACED[frame.type])]: frame.payload };
  }
  for (const name of Object.keys(REDUCERS) as Member[]) {
    const value = reduceMember(next, name, frame);
    if (value !== next[name]) next = { ...next, [name]: value };
  }
  return frame.type === "person_erased"
    ? erasePerson(next, PERSON_MARKS, frame.payload.user_id)
    : next;
}

function reduceMember<Name extends Member>(state: RoomState, name: Name, frame: Frame) {
  return REDUCERS[name]?.(state[name], frame);
}
