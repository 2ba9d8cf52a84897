// Made from docs/api/openapi.yaml by `npm run generate`. Do not edit.

export type Instant = string;
export type UUID = string;
export type WorkshopStatus = "scheduled" | "live" | "paused" | "completed" | "cancelled";
export type WorkshopAccess = "open" | "account" | "invitation";
export type JoinObstacle = "over" | "banned" | "locked" | "full";
export type Role = "instructor" | "moderator" | "attendee";
export type ExerciseStatus = "draft" | "running" | "ended";
export type WorkStatus = "working" | "done" | "stuck" | "silent";
export type HelpStatus = "waiting" | "claimed" | "resolved" | "cancelled";
export type PollKind = "single" | "multiple" | "rating" | "text";
export type PollResults = "live" | "hidden";
export type PollStatus = "draft" | "open" | "closed";
export type QuestionStatus = "pending" | "open" | "answered" | "deleted";
export type ResourceKind = "snippet" | "link" | "file" | "pdf" | "markdown";
export type SeatStanding = "seated" | "left" | "removed" | "banned";
export type LinkKind = "invitation" | "reset" | "device";
export type RosterColumnUse =
  | "email"
  | "name"
  | "last_comma_first"
  | "first_name"
  | "last_name"
  | "role"
  | "team"
  | "tags"
  | "ignore";

export interface HttpTypes {
  RoutesByMethod: RoutesByMethod;
  ProblemDocument: Problem;
}
export interface RoutesByMethod {
  get: {
    "admin/accounts": {
      request: {
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
        q?: string | number | boolean;
      };
      answer: AccountPage;
    };
    "admin/dead-letters": {
      request: {
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: DeadLetterPage;
    };
    "admin/invitations": {
      request: Record<string, never>;
      answer: InvitationPage;
    };
    "admin/orphaned-workshops": {
      request: {
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: OrphanedWorkshopPage;
    };
    "admin/stats": {
      request: Record<string, never>;
      answer: ServerStats;
    };
    "auth/me": {
      request: Record<string, never>;
      answer: User;
    };
    "auth/options": {
      request: Record<string, never>;
      answer: SignInOptions;
    };
    "auth/sso": {
      request: {
        same_person?: string | number | boolean;
      };
      answer: never;
    };
    "auth/tokens": {
      request: Record<string, never>;
      answer: ApiTokenPage;
    };
    "join/{code}": {
      request: {
        code: string;
      };
      answer: WorkshopPreview;
    };
    workshops: {
      request: {
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: WorkshopPage;
    };
    "workshops/{id}": {
      request: {
        id: string;
      };
      answer: Workshop;
    };
    "workshops/{id}/attendance": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: StayPage;
    };
    "workshops/{id}/calendar.ics": {
      request: {
        id: string;
      };
      answer: never;
    };
    "workshops/{id}/conversations": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: ConversationPage;
    };
    "workshops/{id}/events": {
      request: {
        id: string;
        after?: string | number | boolean;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: EventPage;
    };
    "workshops/{id}/exercises": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: ExercisePage;
    };
    "workshops/{id}/exercises/{exercise_id}": {
      request: {
        exercise_id: string;
        id: string;
      };
      answer: Exercise;
    };
    "workshops/{id}/exercises/{exercise_id}/board": {
      request: {
        exercise_id: string;
        id: string;
      };
      answer: ExerciseCounts;
    };
    "workshops/{id}/exercises/{exercise_id}/people": {
      request: {
        exercise_id: string;
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
        q?: string | number | boolean;
        status?: string | number | boolean;
        submitted?: string | number | boolean;
        team_id?: string | number | boolean;
      };
      answer: ExercisePersonPage;
    };
    "workshops/{id}/exercises/{exercise_id}/people/{user_id}": {
      request: {
        exercise_id: string;
        id: string;
        user_id: string;
      };
      answer: ExerciseWork;
    };
    "workshops/{id}/exercises/{exercise_id}/teams": {
      request: {
        exercise_id: string;
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
        sort?: string | number | boolean;
      };
      answer: ExerciseTeamPage;
    };
    "workshops/{id}/export": {
      request: {
        id: string;
        format?: string | number | boolean;
        names?: string | number | boolean;
        separator?: string | number | boolean;
        table?: string | number | boolean;
      };
      answer: {
        [k: string]: unknown;
      };
    };
    "workshops/{id}/feedback": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: FeedbackCardPage;
    };
    "workshops/{id}/files/{file_id}": {
      request: {
        file_id: string;
        id: string;
      };
      answer: never;
    };
    "workshops/{id}/help-requests": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
        state?: string | number | boolean;
      };
      answer: HelpRequestPage;
    };
    "workshops/{id}/help-requests/{request_id}": {
      request: {
        id: string;
        request_id: string;
      };
      answer: HelpRequest;
    };
    "workshops/{id}/messages": {
      request: {
        id: string;
        before?: string | number | boolean;
        channel?: string | number | boolean;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: MessagePage;
    };
    "workshops/{id}/moderation-log": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: ModerationEntryPage;
    };
    "workshops/{id}/participants": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
        online?: string | number | boolean;
        q?: string | number | boolean;
        tag?: string | number | boolean;
        user_id?: string | number | boolean;
      };
      answer: ParticipantPage;
    };
    "workshops/{id}/polls": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: PollPage;
    };
    "workshops/{id}/polls/mine": {
      request: {
        id: string;
      };
      answer: OwnBallots;
    };
    "workshops/{id}/polls/{poll_id}": {
      request: {
        id: string;
        poll_id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: PollWithVoters;
    };
    "workshops/{id}/polls/{poll_id}/answers": {
      request: {
        id: string;
        poll_id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: PollAnswerPage;
    };
    "workshops/{id}/questions": {
      request: {
        id: string;
        agenda_item_id?: string | number | boolean;
        cursor?: string | number | boolean;
        ids?: string | number | boolean;
        limit?: string | number | boolean;
        sort?: string | number | boolean;
        status?: string | number | boolean;
      };
      answer: QuestionPage;
    };
    "workshops/{id}/questions/mine": {
      request: {
        id: string;
      };
      answer: OwnQuestions;
    };
    "workshops/{id}/report": {
      request: {
        id: string;
      };
      answer: Report;
    };
    "workshops/{id}/report/people": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: TimePresentPage;
    };
    "workshops/{id}/resources": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: ResourcePage;
    };
    "workshops/{id}/resources/usage": {
      request: {
        id: string;
      };
      answer: FileUsage;
    };
    "workshops/{id}/roster": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
        q?: string | number | boolean;
      };
      answer: RosterEntryPage;
    };
    "workshops/{id}/roster/links.csv": {
      request: {
        id: string;
        separator?: string | number | boolean;
      };
      answer: never;
    };
    "workshops/{id}/seat": {
      request: {
        id: string;
      };
      answer: OwnSeat;
    };
    "workshops/{id}/snapshot": {
      request: {
        id: string;
      };
      answer: Snapshot;
    };
    "workshops/{id}/tags": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: TagCountPage;
    };
    "workshops/{id}/teams": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
        q?: string | number | boolean;
      };
      answer: TeamPage;
    };
    "workshops/{id}/teams/{team_id}/members": {
      request: {
        id: string;
        team_id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
      };
      answer: TeamMemberPage;
    };
    "workshops/{id}/unplaced": {
      request: {
        id: string;
        cursor?: string | number | boolean;
        limit?: string | number | boolean;
        q?: string | number | boolean;
      };
      answer: TeamMemberPage;
    };
    "workshops/{id}/ws": {
      request: {
        id: string;
        after?: number;
      };
      answer: never;
    };
  };
  post: {
    "admin/accounts/{user_id}/disable": {
      request: {
        user_id: string;
      };
      answer: void;
    };
    "admin/accounts/{user_id}/enable": {
      request: {
        user_id: string;
      };
      answer: void;
    };
    "admin/accounts/{user_id}/reset-link": {
      request: {
        user_id: string;
      };
      answer: OneTimeLink;
    };
    "admin/dead-letters/{job_id}/retry": {
      request: {
        job_id: string;
      };
      answer: void;
    };
    "admin/invitations": {
      request: {
        body: NewInvitation;
      };
      answer: OneTimeLink;
    };
    "admin/notices": {
      request: {
        body: Notice;
      };
      answer: void;
    };
    "admin/orphaned-workshops/{id}/hand-over": {
      request: {
        id: string;
        body: HandOver;
      };
      answer: void;
    };
    "auth/delete-account": {
      request: {
        body: AccountDeletion;
      };
      answer: void;
    };
    "auth/device": {
      request: {
        body: DeviceToken;
      };
      answer: SignedIn;
    };
    "auth/device-link": {
      request: Record<string, never>;
      answer: OneTimeLink;
    };
    "auth/guest": {
      request: {
        body: GuestJoin;
      };
      answer: GuestSignedIn;
    };
    "auth/link-check": {
      request: {
        body: LinkCheck;
      };
      answer: void;
    };
    "auth/login": {
      request: {
        body: Login;
      };
      answer: SignedIn;
    };
    "auth/logout": {
      request: Record<string, never>;
      answer: void;
    };
    "auth/logout-others": {
      request: Record<string, never>;
      answer: SignInsEnded;
    };
    "auth/password": {
      request: {
        body: NewPassword;
      };
      answer: void;
    };
    "auth/personal-link": {
      request: {
        body: PersonalLink;
      };
      answer: PersonalLinkClaimed;
    };
    "auth/personal-link/preview": {
      request: {
        body: PersonalLink;
      };
      answer: PersonalLinkPreview;
    };
    "auth/register": {
      request: {
        body: Registration;
      };
      answer: SignedIn;
    };
    "auth/reset": {
      request: {
        body: PasswordReset;
      };
      answer: SignedIn;
    };
    "auth/tokens": {
      request: {
        body: NewApiToken;
      };
      answer: ApiToken;
    };
    "terminal-lines": {
      request: {
        timed?: string | number | boolean;
        typed_after_ms?: string | number | boolean;
        body: Blob;
      };
      answer: TerminalLineTaken;
    };
    workshops: {
      request: {
        body: WorkshopDetails;
      };
      answer: Workshop;
    };
    "workshops/join": {
      request: {
        body: JoinCode;
      };
      answer: Workshop;
    };
    "workshops/{id}/cancel": {
      request: {
        id: string;
      };
      answer: Workshop;
    };
    "workshops/{id}/commands": {
      request: {
        id: string;
        body: {
          [k: string]: unknown;
        };
      };
      answer: Ack;
    };
    "workshops/{id}/duplicate": {
      request: {
        id: string;
        body: JsonObject;
      };
      answer: Workshop;
    };
    "workshops/{id}/end": {
      request: {
        id: string;
      };
      answer: Workshop;
    };
    "workshops/{id}/files": {
      request: {
        id: string;
        name?: string | number | boolean;
        pages?: string | number | boolean;
        released?: string | number | boolean;
        title?: string | number | boolean;
        body: Blob;
      };
      answer: Resource;
    };
    "workshops/{id}/join-code": {
      request: {
        id: string;
      };
      answer: Workshop;
    };
    "workshops/{id}/leave": {
      request: {
        id: string;
      };
      answer: void;
    };
    "workshops/{id}/pause": {
      request: {
        id: string;
      };
      answer: Workshop;
    };
    "workshops/{id}/resume": {
      request: {
        id: string;
      };
      answer: Workshop;
    };
    "workshops/{id}/roster": {
      request: {
        id: string;
        columns?: string | number | boolean;
        dry_run?: string | number | boolean;
        encoding?: string | number | boolean;
        sheet?: string | number | boolean;
        skip_cancelled?: string | number | boolean;
        body: Blob;
      };
      answer: RosterImport;
    };
    "workshops/{id}/roster/{entry_id}/renew": {
      request: {
        entry_id: string;
        id: string;
        new_person?: string | number | boolean;
      };
      answer: RosterEntry;
    };
    "workshops/{id}/start": {
      request: {
        id: string;
      };
      answer: Workshop;
    };
    "workshops/{id}/terminal-tokens": {
      request: {
        id: string;
      };
      answer: TerminalToken;
    };
  };
  delete: {
    "admin/dead-letters/{job_id}": {
      request: {
        job_id: string;
      };
      answer: void;
    };
    "admin/invitations/{invitation_id}": {
      request: {
        invitation_id: string;
      };
      answer: void;
    };
    "auth/tokens/{token_id}": {
      request: {
        token_id: string;
      };
      answer: void;
    };
    "workshops/{id}": {
      request: {
        id: string;
      };
      answer: void;
    };
    "workshops/{id}/roster/{entry_id}": {
      request: {
        entry_id: string;
        id: string;
      };
      answer: void;
    };
  };
  patch: {
    "auth/me": {
      request: {
        body: NewName;
      };
      answer: User;
    };
    "workshops/{id}": {
      request: {
        id: string;
        body: {
          [k: string]: unknown;
        };
      };
      answer: Workshop;
    };
  };
}
export interface AccountPage {
  items: Account[];
  next_cursor: string | null;
}
export interface Account {
  admin: boolean;
  created_at: Instant;
  disabled: boolean;
  email: string | null;
  id: UUID;
  name: string;
  sso: boolean;
}
export interface DeadLetterPage {
  items: DeadLetter[];
  next_cursor: string | null;
}
export interface DeadLetter {
  attempts: number;
  created_at: Instant;
  error: string;
  failed_at: Instant;
  id: UUID;
  kind: string;
  workshop_id: UUID | null;
}
export interface InvitationPage {
  items: Invitation[];
  next_cursor: string | null;
}
export interface Invitation {
  created_at: Instant;
  expires_at: Instant;
  id: UUID;
  note: string;
  uses_left: number;
}
export interface OrphanedWorkshopPage {
  items: OrphanedWorkshop[];
  next_cursor: string | null;
}
export interface OrphanedWorkshop {
  attendees: number;
  id: UUID;
  start_time: Instant;
  status: WorkshopStatus;
  title: string;
}
export interface ServerStats {
  connections: number;
  nodes: number;
  people: number;
  rooms: number;
}
export interface User {
  admin: boolean;
  email?: string;
  guest: boolean;
  has_password: boolean;
  id: UUID;
  name: string;
}
export interface SignInOptions {
  sign_up: string;
  sso: string | null;
}
export interface ApiTokenPage {
  items: ApiToken[];
  next_cursor: string | null;
}
export interface ApiToken {
  created_at: Instant;
  expires_at: Instant;
  id: UUID;
  name: string;
  token?: string;
  used_at: (Instant | null) & (((Instant | null) & string) | ((Instant | null) & null));
}
export interface WorkshopPreview {
  access: WorkshopAccess;
  description: string;
  end_time: Instant;
  obstacle?: JoinObstacle;
  seated: boolean;
  start_time: Instant;
  status: WorkshopStatus;
  time_zone: string;
  title: string;
  workshop_id: UUID;
}
export interface WorkshopPage {
  items: Workshop[];
  next_cursor: string | null;
}
export interface Workshop {
  access: WorkshopAccess;
  created_at: Instant;
  description: string;
  edit_version?: string;
  end_time: Instant;
  ended_at: (Instant | null) & (((Instant | null) & string) | ((Instant | null) & null));
  id: UUID;
  instructor_id: UUID;
  join_code?: string;
  max_participants: number;
  role?: Role;
  start_time: Instant;
  status: WorkshopStatus;
  stream_url: string | null;
  time_zone: string;
  title: string;
}
export interface StayPage {
  items: Stay[];
  next_cursor: string | null;
}
export interface Stay {
  arrived_at: Instant;
  departed_at: (Instant | null) & (((Instant | null) & string) | ((Instant | null) & null));
  name: string;
  seconds_present: number;
  user_id: UUID;
}
export interface ConversationPage {
  items: Conversation[];
  next_cursor: string | null;
}
export interface Conversation {
  latest: Message;
  name: string;
  user_id: UUID;
}
export interface Message {
  audience?: MessageAudience;
  channel: string;
  content: string;
  created_at: Instant;
  deleted: boolean;
  id: UUID;
  sender_id: UUID | null;
  sender_name: string;
  sender_role: Role | null;
  seq: number;
  type: string;
}
export interface MessageAudience {
  roles: Role[];
  tag: string | null;
}
export interface EventPage {
  items: unknown[];
  next_cursor: string | null;
  seq: number;
}
export interface ExercisePage {
  items: Exercise[];
  next_cursor: string | null;
}
export interface Exercise {
  deadline: (Instant | null) & (((Instant | null) & string) | ((Instant | null) & null));
  edit_version?: string;
  has_solution: boolean;
  id: UUID;
  minutes: number | null;
  revealed: boolean;
  seq: number;
  status: ExerciseStatus;
  text: ExerciseText;
  title: string;
  version: number;
}
export interface ExerciseText {
  hints: string[];
  instructions: string;
  language: string;
  solution: string | null;
  starter_code: string;
}
export interface ExerciseCounts {
  done: number;
  silent: number;
  stuck: number;
  submitted: number;
  working: number;
}
export interface ExercisePersonPage {
  items: ExercisePerson[];
  next_cursor: string | null;
}
export interface ExercisePerson {
  comment_count: number;
  left_at: (Instant | null) & (((Instant | null) & string) | ((Instant | null) & null));
  name: string;
  online: boolean;
  preview: string | null;
  role: Role;
  status: WorkStatus;
  status_at: (Instant | null) & (((Instant | null) & string) | ((Instant | null) & null));
  team_name: string | null;
  user_id: UUID;
}
export interface ExerciseWork {
  comments: SubmissionComment[];
  shown: boolean;
  status: WorkStatus;
  submission: ExerciseSubmission | null;
}
export interface SubmissionComment {
  content: string;
  created_at: Instant;
  id: UUID;
  revision: number;
  sender_id: UUID;
  sender_name: string;
}
export interface ExerciseSubmission {
  code: boolean;
  content: string;
  revision: number;
  submitted_at: Instant;
}
export interface ExerciseTeamPage {
  items: ExerciseTeam[];
  next_cursor: string | null;
}
export interface ExerciseTeam {
  counts: ExerciseCounts;
  name: string | null;
  team_id: UUID | null;
}
export interface FeedbackCardPage {
  items: FeedbackCard[];
  next_cursor: string | null;
}
export interface FeedbackCard {
  did_not_work: string | null;
  hour: Instant;
  id: UUID;
  worked: string | null;
}
export interface HelpRequestPage {
  items: HelpRequest[];
  next_cursor: string | null;
}
export interface HelpRequest {
  claimed_at: (Instant | null) & (((Instant | null) & string) | ((Instant | null) & null));
  closed_at: (Instant | null) & (((Instant | null) & string) | ((Instant | null) & null));
  content?: string;
  excerpt: string;
  helper_id: UUID | null;
  helper_name: string | null;
  id: UUID;
  name: string;
  requested_at: Instant;
  status: HelpStatus;
  team_id: UUID | null;
  team_name: string | null;
  ticket: number;
  user_id: UUID;
}
export interface MessagePage {
  items: Message[];
  next_cursor: string | null;
}
export interface ModerationEntryPage {
  items: ModerationEntry[];
  next_cursor: string | null;
}
export interface ModerationEntry {
  action: string;
  actor_id: UUID;
  actor_name: string;
  created_at: Instant;
  detail: string | null;
  id: string;
  message_id: UUID | null;
  name: string | null;
  user_id: UUID | null;
}
export interface ParticipantPage {
  items: Participant[];
  next_cursor: string | null;
}
export interface Participant {
  edit_version?: string;
  id: UUID;
  joined_at: Instant;
  left_at: (Instant | null) & (((Instant | null) & string) | ((Instant | null) & null));
  name: string;
  online: boolean;
  role: Role;
  tags: string[];
  user_id: UUID;
}
export interface PollPage {
  items: Poll[];
  next_cursor: string | null;
}
export interface Poll {
  anonymous: boolean;
  answers?: PollAnswer[];
  ballot_count?: number;
  correct?: number[];
  correct_count?: number;
  edit_version?: string;
  id: UUID;
  kind: PollKind;
  on_stage: boolean;
  opened_at?: Instant;
  options: string[];
  question: string;
  quiz: boolean;
  results: PollResults;
  revealed: boolean;
  seq: number;
  status: PollStatus;
  tally?: number[];
  written_results?: PollResults;
}
export interface PollAnswer {
  id: UUID;
  text: string;
}
export interface OwnBallots {
  ballots: OwnBallot[];
}
export interface OwnBallot {
  options: number[];
  poll_id: UUID;
  removed: boolean;
  text: string | null;
}
export interface PollWithVoters {
  anonymous: boolean;
  answers?: PollAnswer[];
  ballot_count?: number;
  correct?: number[];
  correct_count?: number;
  edit_version?: string;
  id: UUID;
  kind: PollKind;
  next_cursor: string | null;
  on_stage: boolean;
  opened_at?: Instant;
  options: string[];
  question: string;
  quiz: boolean;
  results: PollResults;
  revealed: boolean;
  seq: number;
  status: PollStatus;
  tally?: number[];
  voters?: PollVoter[];
  written_results?: PollResults;
}
export interface PollVoter {
  correct: boolean | null;
  id: UUID;
  name: string;
  options: number[];
  text: string | null;
  user_id: UUID;
}
export interface PollAnswerPage {
  items: PollAnswer[];
  next_cursor: string | null;
}
export interface QuestionPage {
  items: Question[];
  next_cursor: string | null;
}
export interface Question {
  agenda_item_id: UUID | null;
  answer_count: number;
  audience?: MessageAudience;
  channel: string;
  content: string;
  created_at: Instant;
  deleted: boolean;
  id: UUID;
  sender_id: UUID | null;
  sender_name: string;
  sender_role: Role | null;
  seq: number;
  status: QuestionStatus;
  type: string;
  votes: number;
}
export interface OwnQuestions {
  asked: string[];
  upvoted: string[];
}
export interface Report {
  attendance: ReportAttendance;
  exercises: ReportExercise[];
  help: ReportHelp;
  questions: ReportQuestions;
}
export interface ReportAttendance {
  median_seconds: number | null;
  present: number;
  registered: number;
  timeline: ReportMoment[];
}
export interface ReportMoment {
  at: Instant;
  online: number;
}
export interface ReportExercise {
  done: number;
  ever_stuck: number;
  id: UUID;
  median_seconds_to_done: number | null;
  median_seconds_to_stuck: number | null;
  silent: number;
  stuck: number;
  title: string;
  working: number;
}
export interface ReportHelp {
  longest_wait_seconds: number | null;
  median_wait_seconds: number | null;
  requests: number;
  unclaimed: number;
  waits: ReportWaits[];
}
export interface ReportWaits {
  count: number;
  from_seconds: number;
}
export interface ReportQuestions {
  asked: number;
  by_agenda_item: ReportTopic[];
  pending_count: number;
  unanswered: ReportQuestion[];
  unanswered_count: number;
}
export interface ReportTopic {
  id: UUID;
  questions: number;
  title: string;
}
export interface ReportQuestion {
  content: string;
  id: UUID;
  votes: number;
}
export interface TimePresentPage {
  items: TimePresent[];
  next_cursor: string | null;
}
export interface TimePresent {
  first_seen: (Instant | null) & (((Instant | null) & string) | ((Instant | null) & null));
  last_seen: (Instant | null) & (((Instant | null) & string) | ((Instant | null) & null));
  name: string;
  role: Role;
  seconds: number;
  user_id: UUID;
}
export interface ResourcePage {
  items: Resource[];
  next_cursor: string | null;
}
export interface Resource {
  content: string | null;
  edit_version?: string;
  file_id: UUID | null;
  file_name: string | null;
  id: UUID;
  kind: ResourceKind;
  language: string | null;
  pages: number | null;
  position: number;
  released_at: (Instant | null) & (((Instant | null) & string) | ((Instant | null) & null));
  revision: number;
  size: number | null;
  title: string;
  url: string | null;
}
export interface FileUsage {
  max_file_bytes: number;
  quota_bytes: number;
  used_bytes: number;
}
export interface RosterEntryPage {
  items: RosterEntry[];
  next_cursor: string | null;
}
export interface RosterEntry {
  email: string;
  id: UUID;
  link: string;
  name: string | null;
  role: Role;
  tags: string[];
  team: string | null;
  user_id: UUID | null;
}
export interface OwnSeat {
  merged: boolean;
  standing: SeatStanding;
}
export interface Snapshot {
  payload: {
    [k: string]: unknown;
  };
  seq: number;
  type: string;
}
export interface TagCountPage {
  items: TagCount[];
  next_cursor: string | null;
}
export interface TagCount {
  people: number;
  tag: string;
}
export interface TeamPage {
  items: Team[];
  next_cursor: string | null;
}
export interface Team {
  id: UUID;
  member_count: number;
  name: string;
  names: string[];
  number: number;
}
export interface TeamMemberPage {
  items: TeamMember[];
  next_cursor: string | null;
}
export interface TeamMember {
  name: string;
  online: boolean;
  user_id: UUID;
}
export interface OneTimeLink {
  expires_at: Instant;
  id: UUID;
  token: string;
  url: string;
}
export interface NewInvitation {
  days?: number;
  note?: string;
  uses?: number;
}
export interface Notice {
  content: string;
}
export interface HandOver {
  user_id: string;
}
export interface AccountDeletion {
  password?: string;
}
export interface DeviceToken {
  /**
   * False signs out the guest that the caller is, if the request succeeds, and leaves their seats behind.
   */
  same_person?: boolean;
  token: string;
}
export interface SignedIn {
  token: string;
  user: User;
}
export interface GuestJoin {
  join_code: string;
  name: string;
  /**
   * False signs out the guest that the caller is, if the request succeeds, and leaves their seats behind.
   */
  same_person?: boolean;
}
export interface GuestSignedIn {
  token: string;
  user: User;
  workshop_id: UUID;
}
export interface LinkCheck {
  kind: LinkKind;
  token: string;
}
export interface Login {
  email: string;
  password: string;
  /**
   * False signs out the guest that the caller is, if the request succeeds, and leaves their seats behind.
   */
  same_person?: boolean;
}
export interface SignInsEnded {
  ended: number;
}
export interface NewPassword {
  current_password: string;
  new_password: string;
}
export interface PersonalLink {
  name?: string;
  same_person?: boolean;
  token: string;
}
export interface PersonalLinkClaimed {
  token?: string;
  user: User;
  workshop_id: UUID;
}
export interface PersonalLinkPreview {
  name: string | null;
  same_person: boolean;
  used: boolean;
  workshop: WorkshopPreview;
}
export interface Registration {
  email: string;
  invitation?: string;
  name: string;
  password: string;
  /**
   * False signs out the guest that the caller is, if the request succeeds, and leaves their seats behind.
   */
  same_person?: boolean;
}
export interface PasswordReset {
  password: string;
  /**
   * False signs out the guest that the caller is, if the request succeeds, and leaves their seats behind.
   */
  same_person?: boolean;
  token: string;
}
export interface NewApiToken {
  days?: number;
  name: string;
}
export interface TerminalLineTaken {
  paused: boolean;
  server_time_ms?: number;
}
export interface WorkshopDetails {
  access?: WorkshopAccess;
  description?: string;
  end_time: Instant;
  max_participants?: number;
  start_time: Instant;
  stream_url?: string | null;
  time_zone?: string;
  title: string;
}
export interface JoinCode {
  join_code: string;
}
export interface Ack {
  id?: string;
  result: AnyObject;
  seq: number;
  type: string;
}
export interface AnyObject {
  [k: string]: unknown;
}
export interface JsonObject {
  [k: string]: unknown;
}
export interface RosterImport {
  added: number;
  cancelled: CancelledRow[];
  columns: RosterColumn[];
  notes: string[];
  people: RosterPerson[];
  rejected: RejectedRow[];
}
export interface CancelledRow {
  email: string;
  mark: string;
  row: number;
}
export interface RosterColumn {
  examples: string[];
  heading: string;
  use: RosterColumnUse;
}
export interface RosterPerson {
  email: string;
  name: string | null;
  role: Role;
  tags: string[];
  team: string | null;
}
export interface RejectedRow {
  reason: string;
  row: number;
}
export interface TerminalToken {
  token: string;
}
export interface NewName {
  name: string;
}
export interface Problem {
  /**
   * Stable; for programs
   */
  code: string;
  /**
   * For people
   */
  detail: string;
  errors?: {
    field?: string;
    message?: string;
    params?: {
      [k: string]: unknown;
    };
    reason?: string;
  }[];
  /**
   * The values in the reason's text
   */
  params?: {
    [k: string]: unknown;
  };
  /**
   * Stable, and finer than the code. asyncapi.yaml lists them under Reason.
   */
  reason?: string;
  retry_after_ms?: number;
  retryable: boolean;
  status: number;
  title: string;
  type: string;
}
