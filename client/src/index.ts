export { Api, type ApiOptions, type FetchedFile } from "./api.js";
export { Backoff } from "./backoff.js";
export { Connection, type ConnectionListener, type ConnectionStatus } from "./connection.js";
export type { DisconnectReason } from "./disconnect.js";
export type * as Http from "./generated/http.js";
export type { CallStore, UnansweredCall } from "./idempotency.js";
export { Outbox, type Unsent } from "./outbox.js";
export * from "./protocol.js";
export {
  type FieldError,
  type FieldReason,
  type Reason,
  Refusal,
  type RefusalDetails,
} from "./refusal.js";
export { RoomClient, type RoomClientOptions } from "./roomClient.js";
export type * from "./routes.js";
export type { Agenda, AgendaItem, Cue, CueKind } from "./state/agenda.js";
export {
  blanked,
  type Chat,
  type Message,
  ROOM_CHANNEL,
  TERMINAL_CHANNEL,
  type Thread,
  threadOf,
  withEarlierMessages,
} from "./state/chat.js";
export { erasePerson, personMarksOf } from "./state/erasure.js";
export type {
  ExerciseCounts,
  ExerciseSummary,
  Exercises,
  ExerciseText,
  ShownSubmission,
  WorkStatus,
} from "./state/exercises.js";
export type { HelpRequest } from "./state/help.js";
export { type Sanction, sanctionKey } from "./state/moderation.js";
export { type Poll, type Polls, withLoadedBallots, withLoadedPolls } from "./state/polls.js";
export { MAX_LISTED, type Presence, withRole } from "./state/presence.js";
export {
  highlightedQuestion,
  type Question,
  type Questions,
  withLoadedQuestions,
} from "./state/questions.js";
export type { Resource } from "./state/resources.js";
export { applyFrame, applyPartialSnapshot, applySnapshot, type RoomState } from "./state/room.js";
export type { Slide } from "./state/slides.js";
export { MAX_FOLLOWED_TEAM, type Team, type TeamPlacement, type TeamSetup } from "./state/teams.js";
export { isClosed, type Workshop, type WorkshopStatus } from "./state/workshop.js";
export { Timer } from "./timer.js";
export type * from "./transport/transport.js";
export { WebSocketTransport } from "./transport/webSocket.js";
