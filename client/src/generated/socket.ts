// Made from docs/api/asyncapi.yaml by `npm run generate`. Do not edit.

export type CueKind = "watch" | "type_along" | "exercise" | "break";
export type Role = "instructor" | "moderator" | "attendee";
export type WorkStatus = "working" | "done" | "stuck" | "silent";
export type PaceChange = "slower" | "faster";
export type PollKind = "single" | "multiple" | "rating" | "text";
export type PollResults = "live" | "hidden";
export type Reaction = "thumbs_up" | "heart" | "celebrate" | "laugh" | "insight" | "confused";
export type ResourceKind = "snippet" | "link" | "file" | "pdf" | "markdown";
export type Placement = "automatic" | "choice" | "manual";
export type WorkshopStatus = "scheduled" | "live" | "paused" | "completed" | "cancelled";
export type ExerciseStatus = "draft" | "running" | "ended";
export type HelpStatus = "waiting" | "claimed" | "resolved" | "cancelled";
export type PollStatus = "draft" | "open" | "closed";
export type QuestionStatus = "pending" | "open" | "answered" | "deleted";
export type WorkshopAccess = "open" | "account" | "invitation";
export type ErrorCode =
  | "malformed_json"
  | "invalid_input"
  | "unknown_command"
  | "unauthenticated"
  | "wrong_credentials"
  | "forbidden"
  | "forbidden_origin"
  | "sign_up_closed"
  | "account_required"
  | "account_disabled"
  | "invitation_required"
  | "banned"
  | "muted"
  | "workshop_locked"
  | "not_found"
  | "unknown_join_code"
  | "unknown_link"
  | "method_not_allowed"
  | "not_acceptable"
  | "email_taken"
  | "workshop_full"
  | "workshop_closed"
  | "invalid_transition"
  | "last_instructor"
  | "limit_reached"
  | "resume_impossible"
  | "too_large"
  | "unsupported_media_type"
  | "range_not_satisfiable"
  | "rate_limited"
  | "slow_mode"
  | "internal_error"
  | "overloaded"
  | "unavailable";

export interface SocketTypes {
  CommandsByType: CommandsByType;
  ResultsByType: ResultsByType;
  EventsByType: EventsByType;
  SignalsByType: SignalsByType;
  ControlFramesByType: ControlFramesByType;
  EventEnvelope: EventEnvelope;
  SignalEnvelope: SignalEnvelope;
}
export interface CommandsByType {
  agenda_add: {
    type: "agenda_add";
    item_id?: string | null;
    title: string;
    minutes?: number | null;
    cue?: CueKind | null;
  };
  agenda_delete: {
    type: "agenda_delete";
    item_id: string;
  };
  agenda_edit: {
    type: "agenda_edit";
    item_id: string;
    title: string;
    minutes?: number | null;
    cue?: CueKind | null;
  };
  agenda_go: {
    type: "agenda_go";
    item_id?: string | null;
  };
  agenda_move: {
    type: "agenda_move";
    item_id: string;
    position: number;
  };
  announcement: {
    type: "announcement";
    content: string;
    role?: Role | null;
    tag?: string | null;
  };
  ban: {
    type: "ban";
    user_id: string;
  };
  cancel: {
    type: "cancel";
  };
  chat: {
    type: "chat";
    content: string;
  };
  cue_clear: {
    type: "cue_clear";
  };
  cue_extend: {
    type: "cue_extend";
    seconds: number;
  };
  cue_set: {
    type: "cue_set";
    kind: CueKind;
    note?: string | null;
    seconds?: number | null;
  };
  custom: {
    type: "custom";
    name?: string | null;
    payload: unknown;
    audience?: SendCustomRecipients | null;
  };
  direct_message: {
    type: "direct_message";
    content: string;
    user_id?: string | null;
  };
  end: {
    type: "end";
  };
  exercise_create: {
    type: "exercise_create";
    exercise_id?: string | null;
    title: string;
    minutes?: number | null;
    instructions?: string | null;
    starter_code?: string | null;
    language?: string | null;
    hints?: string[] | null;
    solution?: string | null;
  };
  exercise_delete: {
    type: "exercise_delete";
    exercise_id: string;
  };
  exercise_edit: {
    type: "exercise_edit";
    exercise_id: string;
    title: string;
    minutes?: number | null;
    instructions?: string | null;
    starter_code?: string | null;
    language?: string | null;
    hints?: string[] | null;
    solution?: string | null;
  };
  exercise_end: {
    type: "exercise_end";
    exercise_id: string;
  };
  exercise_extend: {
    type: "exercise_extend";
    exercise_id: string;
    seconds: number;
  };
  exercise_mark: {
    type: "exercise_mark";
    exercise_id: string;
    status: WorkStatus;
  };
  exercise_reveal: {
    type: "exercise_reveal";
    exercise_id: string;
  };
  exercise_stage: {
    type: "exercise_stage";
    exercise_id: string;
  };
  exercise_start: {
    type: "exercise_start";
    exercise_id: string;
    seconds?: number | null;
  };
  exercise_submit: {
    type: "exercise_submit";
    exercise_id: string;
    content: string;
    code?: boolean | null;
  };
  exercise_unstage: {
    type: "exercise_unstage";
    exercise_id: string;
  };
  feedback_ask: {
    type: "feedback_ask";
    asking?: boolean | null;
  };
  feedback_give: {
    type: "feedback_give";
    worked?: string | null;
    did_not_work?: string | null;
  };
  help_cancel: {
    type: "help_cancel";
    request_id: string;
  };
  help_claim: {
    type: "help_claim";
    request_id: string;
  };
  help_message: {
    type: "help_message";
    request_id: string;
    content: string;
  };
  help_release: {
    type: "help_release";
    request_id: string;
  };
  help_request: {
    type: "help_request";
    content?: string | null;
    for_team?: boolean | null;
  };
  help_resolve: {
    type: "help_resolve";
    request_id: string;
  };
  lock: {
    type: "lock";
  };
  message_delete: {
    type: "message_delete";
    message_id: string;
  };
  message_pin: {
    type: "message_pin";
    message_id: string;
  };
  message_unpin: {
    type: "message_unpin";
    message_id: string;
  };
  mute: {
    type: "mute";
    user_id?: string | null;
    message_id?: string | null;
  };
  pace: {
    type: "pace";
    pace: PaceChange;
  };
  pause: {
    type: "pause";
  };
  poll_answer_remove: {
    type: "poll_answer_remove";
    poll_id: string;
    answer_id: string;
  };
  poll_close: {
    type: "poll_close";
    poll_id: string;
  };
  poll_create: {
    type: "poll_create";
    poll_id?: string | null;
    question: string;
    kind?: PollKind | null;
    options?: string[] | null;
    correct?: number[] | null;
    anonymous?: boolean | null;
    results?: PollResults | null;
    open?: boolean | null;
  };
  poll_delete: {
    type: "poll_delete";
    poll_id: string;
  };
  poll_edit: {
    type: "poll_edit";
    poll_id: string;
    question: string;
    kind?: PollKind | null;
    options?: string[] | null;
    correct?: number[] | null;
    anonymous?: boolean | null;
    results?: PollResults | null;
    open?: boolean | null;
  };
  poll_open: {
    type: "poll_open";
    poll_id: string;
  };
  poll_results_hide: {
    type: "poll_results_hide";
    poll_id: string;
  };
  poll_results_show: {
    type: "poll_results_show";
    poll_id: string;
  };
  poll_reveal: {
    type: "poll_reveal";
    poll_id: string;
  };
  poll_stage: {
    type: "poll_stage";
    poll_id: string;
  };
  poll_unstage: {
    type: "poll_unstage";
    poll_id: string;
  };
  question: {
    type: "question";
    content: string;
    anonymous?: boolean | null;
  };
  question_answer: {
    type: "question_answer";
    question_id: string;
    content: string;
  };
  question_approval_set: {
    type: "question_approval_set";
    approval: boolean;
  };
  question_approve: {
    type: "question_approve";
    question_id: string;
  };
  question_dismiss: {
    type: "question_dismiss";
    question_id: string;
  };
  question_highlight: {
    type: "question_highlight";
    question_id: string;
  };
  question_mark: {
    type: "question_mark";
    question_id: string;
    answered?: boolean | null;
  };
  question_unhighlight: {
    type: "question_unhighlight";
  };
  question_upvote: {
    type: "question_upvote";
    question_id: string;
    up?: boolean | null;
  };
  react: {
    type: "react";
    reaction: Reaction;
  };
  remove: {
    type: "remove";
    user_id: string;
  };
  resource_create: {
    type: "resource_create";
    kind: ResourceKind;
    title: string;
    content?: string | null;
    language?: string | null;
    url?: string | null;
    released?: boolean | null;
  };
  resource_delete: {
    type: "resource_delete";
    resource_id: string;
  };
  resource_release: {
    type: "resource_release";
    resource_id: string;
  };
  resource_update: {
    type: "resource_update";
    resource_id: string;
    title?: string | null;
    content?: string | null;
    language?: string | null;
    url?: string | null;
  };
  resource_withdraw: {
    type: "resource_withdraw";
    resource_id: string;
  };
  resume: {
    type: "resume";
  };
  role_set: {
    type: "role_set";
    user_id: string;
    role: Role;
  };
  slide_change: {
    type: "slide_change";
    resource_id: string;
    page: number;
  };
  slide_point: {
    type: "slide_point";
    x?: number | null;
    y?: number | null;
  };
  slide_stop: {
    type: "slide_stop";
  };
  slow_mode_set: {
    type: "slow_mode_set";
    seconds: number;
  };
  staff_message: {
    type: "staff_message";
    content: string;
  };
  start: {
    type: "start";
  };
  submission_comment: {
    type: "submission_comment";
    exercise_id: string;
    user_id: string;
    content: string;
  };
  submission_hide: {
    type: "submission_hide";
  };
  submission_show: {
    type: "submission_show";
    exercise_id: string;
    user_id: string;
    named?: boolean | null;
    revision?: number | null;
  };
  tags_set: {
    type: "tags_set";
    user_id: string;
    tags: string[];
  };
  team_assign: {
    type: "team_assign";
    user_ids: string[];
    team_id?: string | null;
  };
  team_create: {
    type: "team_create";
    name?: string | null;
    count?: number | null;
    call_url?: string | null;
  };
  team_delete: {
    type: "team_delete";
    team_id: string;
  };
  team_join: {
    type: "team_join";
    team_id?: string | null;
  };
  team_leave: {
    type: "team_leave";
  };
  team_message: {
    type: "team_message";
    content: string;
    team_id?: string | null;
  };
  team_update: {
    type: "team_update";
    team_id: string;
    name?: string | null;
    call_url?: string | null;
  };
  teams_broadcast: {
    type: "teams_broadcast";
    content: string;
  };
  teams_clear: {
    type: "teams_clear";
  };
  teams_configure: {
    type: "teams_configure";
    placement: Placement;
    size?: number | null;
  };
  teams_fill: {
    type: "teams_fill";
  };
  teams_open: {
    type: "teams_open";
  };
  teams_recall: {
    type: "teams_recall";
  };
  teams_reset: {
    type: "teams_reset";
    count: number;
    placement: Placement;
    size?: number | null;
    call_url?: string | null;
  };
  teams_shuffle: {
    type: "teams_shuffle";
    size: number;
    online_only?: boolean | null;
    call_url?: string | null;
  };
  terminal_pause: {
    type: "terminal_pause";
  };
  terminal_resume: {
    type: "terminal_resume";
  };
  terminal_revoke: {
    type: "terminal_revoke";
  };
  unban: {
    type: "unban";
    user_id: string;
  };
  unlock: {
    type: "unlock";
  };
  unmute: {
    type: "unmute";
    user_id?: string | null;
    message_id?: string | null;
  };
  vote: {
    type: "vote";
    poll_id: string;
    options?: number[] | null;
    text?: string | null;
  };
}
export interface SendCustomRecipients {
  roles?: Role[];
  team_id?: string;
  tag?: string;
  user_ids?: string[];
  connection_id?: string;
  except_me?: boolean;
}
export interface ResultsByType {
  agenda_add: {
    id: string;
  };
  agenda_delete: {};
  agenda_edit: {};
  agenda_go: {};
  agenda_move: {};
  announcement: {
    id: string;
  };
  ban: {};
  cancel: {
    status: WorkshopStatus;
    ended_at: string | null;
  };
  chat: {
    id: string;
  };
  cue_clear: {};
  cue_extend: {};
  cue_set: {};
  custom: {};
  direct_message: {
    id: string;
  };
  end: {
    status: WorkshopStatus;
    ended_at: string | null;
  };
  exercise_create: {
    id: string;
  };
  exercise_delete: {};
  exercise_edit: {};
  exercise_end: {};
  exercise_extend: {};
  exercise_mark: {};
  exercise_reveal: {};
  exercise_stage: {};
  exercise_start: {};
  exercise_submit: {
    revision: number;
  };
  exercise_unstage: {};
  feedback_ask: {};
  feedback_give: {};
  help_cancel: {};
  help_claim: {};
  help_message: {
    id: string;
  };
  help_release: {};
  help_request: {
    id: string;
  };
  help_resolve: {};
  lock: {};
  message_delete: {};
  message_pin: {};
  message_unpin: {};
  mute: {};
  pace: {
    counted: boolean;
    again_in_ms: number;
  };
  pause: {
    status: WorkshopStatus;
    ended_at: string | null;
  };
  poll_answer_remove: {};
  poll_close: {};
  poll_create: {
    id: string;
  };
  poll_delete: {};
  poll_edit: {};
  poll_open: {};
  poll_results_hide: {};
  poll_results_show: {};
  poll_reveal: {};
  poll_stage: {};
  poll_unstage: {};
  question: {
    id: string;
  };
  question_answer: {
    id: string;
  };
  question_approval_set: {};
  question_approve: {};
  question_dismiss: {};
  question_highlight: {};
  question_mark: {};
  question_unhighlight: {};
  question_upvote: {};
  react: {};
  remove: {};
  resource_create: {
    id: string;
  };
  resource_delete: {};
  resource_release: {};
  resource_update: {};
  resource_withdraw: {};
  resume: {
    status: WorkshopStatus;
    ended_at: string | null;
  };
  role_set: {};
  slide_change: {};
  slide_point: {};
  slide_stop: {};
  slow_mode_set: {};
  staff_message: {
    id: string;
  };
  start: {
    status: WorkshopStatus;
    ended_at: string | null;
  };
  submission_comment: {
    id: string;
  };
  submission_hide: {};
  submission_show: {};
  tags_set: {};
  team_assign: {};
  team_create: {
    id: string;
  };
  team_delete: {};
  team_join: {
    id: string;
  };
  team_leave: {};
  team_message: {
    id: string;
  };
  team_update: {};
  teams_broadcast: {
    id: string;
  };
  teams_clear: {};
  teams_configure: {};
  teams_fill: {
    placed: number;
  };
  teams_open: {};
  teams_recall: {};
  teams_reset: {};
  teams_shuffle: {
    count: number;
  };
  terminal_pause: {};
  terminal_resume: {};
  terminal_revoke: {};
  unban: {};
  unlock: {};
  unmute: {};
  vote: {};
}
export interface EventsByType {
  agenda_advanced: {
    current: AgendaCurrent | null;
  };
  agenda_item_deleted: {
    item_id: string;
  };
  agenda_item_moved: {
    item_id: string;
    position: number;
  };
  agenda_item_saved: AgendaItem;
  cue_changed: {
    cue: Cue | null;
  };
  custom: {
    name: string | null;
    sender_id: string;
    payload: unknown;
  };
  exercise_board: {
    exercise_id: string;
    counts: ExerciseCounts;
  };
  exercise_deleted: {
    exercise_id: string;
  };
  exercise_ended: ExerciseSummary;
  exercise_extended: ExerciseSummary;
  exercise_revealed: ExerciseSummary;
  exercise_saved: ExerciseSummary;
  exercise_staged: {
    exercise_id: string;
    text: ExerciseText;
  };
  exercise_started: ExerciseSummary;
  exercise_unstaged: {
    exercise_id: string;
  };
  exercise_work_changed: WorkOutline;
  feedback_asked: {
    asking: boolean;
  };
  feedback_given: {
    count: number;
  };
  help_cancelled: {
    request_id: string;
  };
  help_claimed: {
    request_id: string;
    helper_id: string;
    helper_name: string;
    claimed_at: string;
  };
  help_cleared: {};
  help_queue: HelpQueueWaiting;
  help_requested: HelpRequest;
  help_resolved: {
    request_id: string;
  };
  help_returned: {
    request_id: string;
    reason: string;
  };
  join_code_changed: {
    join_code: string;
  };
  message: Message;
  message_deleted: {
    message_id: string;
  };
  message_pinned: Message;
  message_unpinned: {
    message_id: string;
  };
  mute_changed: {
    muted: boolean;
  };
  participant_left: {
    user_id: string;
  };
  participant_renamed: {
    user_id: string;
    name: string;
  };
  person_erased: {
    user_id: string;
  };
  poll_answer_removed: {
    poll_id: string;
    answer_id: string;
  };
  poll_closed: Poll;
  poll_deleted: {
    poll_id: string;
  };
  poll_drafted: Poll;
  poll_opened: Poll;
  poll_revealed: Poll;
  poll_tally: {
    poll_id: string;
    ballot_count?: number;
    tally?: number[];
    correct_count?: number;
    answers?: PollAnswer[];
  };
  poll_updated: Poll;
  question_approval_changed: {
    approval: boolean;
  };
  question_filed: {
    question_id: string;
    agenda_item_id: string;
  };
  question_highlighted: Question;
  question_mine: {
    question_id: string;
  };
  question_pending: Question;
  question_reviewed: {
    question_id: string;
    approved: boolean;
  };
  question_unhighlighted: {
    question_id: string;
  };
  question_updated: {
    question_id: string;
    status: QuestionStatus;
    answer_count: number;
  };
  question_votes: {
    votes: {
      [k: string]: number;
    };
  };
  resource_added: Resource | ErasedResource;
  resource_deleted: {
    resource_id: string;
  };
  resource_released: Resource | ErasedResource;
  resource_updated: Resource | ErasedResource;
  resource_withdrawn: {
    resource_id: string;
  };
  role_changed: {
    user_id: string;
    role: Role;
  };
  rules_changed: Rules;
  sanction_imposed: Sanction;
  sanction_lifted: Sanction;
  slide_changed: Slide;
  slide_stopped: {};
  submission_commented: {
    exercise_id: string;
    user_id: string;
    comment: SubmissionComment;
  };
  submission_hidden: {};
  submission_shown: ExerciseStageShown;
  tags_changed: {
    user_id: string;
    tags: string[];
  };
  team_assigned: {
    team_id: string | null;
    user_ids: string[];
  };
  team_deleted: {
    team_id: string;
  };
  team_updated: Team;
  teams_added: {
    teams: Team[];
  };
  teams_configured: TeamSetupRules;
  teams_filled: {
    placed: number;
  };
  teams_notice: Message;
  teams_notice_removed: {};
  teams_opened: {};
  teams_recalled: {};
  teams_replaced: {
    teams: Team[];
  };
  terminal_changed: FeedsState;
  workshop_cancelled: StatusChange;
  workshop_ended: StatusChange;
  workshop_paused: StatusChange;
  workshop_resumed: StatusChange;
  workshop_started: StatusChange;
  workshop_updated: WorkshopDetails;
}
export interface AgendaCurrent {
  item_id: string;
  since: string;
}
export interface AgendaItem {
  id: string;
  title: string;
  minutes: number | null;
  cue: CueKind | null;
}
export interface Cue {
  kind: CueKind;
  note: string;
  ends_at: string | null;
}
export interface ExerciseCounts {
  done: number;
  stuck: number;
  working: number;
  silent: number;
  submitted: number;
}
export interface ExerciseSummary {
  id: string;
  seq: number;
  version: number;
  title: string;
  minutes: number | null;
  status: ExerciseStatus;
  deadline: string | null;
  has_solution: boolean;
  revealed: boolean;
}
export interface ExerciseText {
  instructions: string;
  starter_code: string;
  language: string;
  hints: string[];
  solution: string | null;
}
export interface WorkOutline {
  exercise_id: string;
  status: WorkStatus;
  revision: number;
  comment_count: number;
}
export interface HelpQueueWaiting {
  waiting: number[][];
}
export interface HelpRequest {
  id: string;
  ticket: number;
  status: HelpStatus;
  user_id: string;
  name: string;
  team_id: string | null;
  team_name: string | null;
  excerpt: string;
  content?: string;
  helper_id: string | null;
  helper_name: string | null;
  requested_at: string;
  claimed_at: string | null;
  closed_at: string | null;
}
export interface Message {
  id: string;
  type: string;
  channel: string;
  audience?: MessageAudience;
  seq: number;
  sender_id: string | null;
  sender_name: string;
  sender_role: Role | null;
  content: string;
  deleted: boolean;
  created_at: string;
}
export interface MessageAudience {
  roles: Role[];
  tag: string | null;
}
export interface Poll {
  id: string;
  seq: number;
  question: string;
  kind: PollKind;
  options: string[];
  anonymous: boolean;
  results: PollResults;
  status: PollStatus;
  on_stage: boolean;
  opened_at?: string;
  quiz: boolean;
  revealed: boolean;
  correct?: number[];
  ballot_count?: number;
  tally?: number[];
  correct_count?: number;
  answers?: PollAnswer[];
}
export interface PollAnswer {
  id: string;
  text: string;
}
export interface Question {
  id: string;
  type: string;
  channel: string;
  audience?: MessageAudience;
  seq: number;
  sender_id: string | null;
  sender_name: string;
  sender_role: Role | null;
  content: string;
  deleted: boolean;
  created_at: string;
  status: QuestionStatus;
  votes: number;
  answer_count: number;
  agenda_item_id: string | null;
}
export interface Resource {
  id: string;
  position: number;
  revision: number;
  kind: ResourceKind;
  title: string;
  language: string | null;
  content: string | null;
  url: string | null;
  file_id: string | null;
  file_name: string | null;
  size: number | null;
  pages: number | null;
  released_at: string | null;
}
export interface ErasedResource {
  id: string;
  revision: number;
  erased: true;
}
export interface Rules {
  slow_mode_seconds: number;
  locked: boolean;
}
export interface Sanction {
  kind: string;
  user_id: string | null;
  name: string | null;
  message_id: string | null;
}
export interface Slide {
  resource_id: string;
  page: number;
}
export interface SubmissionComment {
  id: string;
  revision: number;
  sender_id: string;
  sender_name: string;
  content: string;
  created_at: string;
}
export interface ExerciseStageShown {
  content: string;
  code: boolean;
  author_name: string | null;
}
export interface Team {
  id: string;
  number: number;
  name: string;
  call_url: string | null;
  member_count: number;
}
export interface TeamSetupRules {
  formed: boolean;
  placement: Placement;
  size: number | null;
}
export interface FeedsState {
  connected: boolean;
  paused: boolean;
}
export interface StatusChange {
  status: WorkshopStatus;
  ended_at: string | null;
}
export interface WorkshopDetails {
  title: string;
  description: string;
  start_time: string;
  end_time: string;
  time_zone: string;
  max_participants: number;
  stream_url: string | null;
  access: WorkshopAccess;
}
export interface SignalsByType {
  notice: {
    content: string;
  };
  pace: {
    counts: {
      [k: string]: number;
    };
  };
  presence: {
    users: PresencePerson[];
    count: number;
  };
  reactions: {
    counts: {
      [k: string]: number;
    };
  };
  slide_pointer: {
    resource_id: string;
    page: number;
    x: number | null;
    y: number | null;
  };
  user_joined: {
    users: PresencePerson[];
    count: number;
  };
  user_left: {
    users: PresencePerson[];
    count: number;
  };
}
export interface PresencePerson {
  user_id: string;
  name: string;
  role: Role;
}
export interface ControlFramesByType {
  snapshot: {
    type: "snapshot";
    seq: number;
    payload: {
      agenda: AgendaState;
      exercise_work: {
        [k: string]: WorkOutline;
      };
      exercises: ExerciseState;
      feedback: FeedbackStatus;
      help_queue: HelpQueueWaiting;
      help_requests: HelpRequest[];
      me: Me;
      messages: Message[];
      muted: boolean;
      pending_questions: number;
      pins: Message[];
      polls: Poll[];
      private_messages: Message[];
      questions: QuestionState;
      resources: Resource[];
      rules: Rules;
      sanctions: Sanction[];
      slides: SlidesState;
      team_setup: TeamSetup;
      teams: Team[];
      terminal: Terminal;
      workshop: Workshop;
    };
  };
  ack: {
    /**
     * The command's `x-result`
     */
    result: {
      [k: string]: unknown;
    };
    type: "ack";
    id?: string;
    seq: number;
  };
  error: {
    type: "error";
    id?: string;
    code: ErrorCode;
    message: string;
    retryable: boolean;
    retry_after_ms?: number;
    errors?: FieldError[];
    reason?: string;
    params?: {
      [k: string]: unknown;
    };
  };
  connection: {
    type: "connection";
    connection_id: string;
  };
  pong: {
    type: "pong";
    time: string;
  };
  resumed: {
    type: "resumed";
    seq: number;
  };
}
export interface AgendaState {
  items: AgendaItem[];
  current: AgendaCurrent | null;
  cue: Cue | null;
}
export interface ExerciseState {
  list: ExerciseSummary[];
  staged: ExerciseStaged | null;
  shown: ExerciseStageShown | null;
  board: ExerciseBoard | null;
}
export interface ExerciseStaged {
  exercise_id: string;
  text: ExerciseText;
}
export interface ExerciseBoard {
  exercise_id: string;
  counts: ExerciseCounts;
}
export interface FeedbackStatus {
  asking: boolean;
  count: number;
}
export interface Me {
  user_id: string;
  name: string;
  role: Role;
  team_id: string | null;
  tags: string[];
}
export interface QuestionState {
  approval: boolean;
  highlighted: Question | null;
  latest: Question[];
}
export interface SlidesState {
  current: Slide | null;
}
export interface TeamSetup {
  formed: boolean;
  placement: Placement;
  size: number | null;
  breakout: boolean;
  notice: Message | null;
}
export interface Terminal {
  connected: boolean;
  paused: boolean;
  lines: Message[];
}
export interface Workshop {
  id: string;
  title: string;
  description: string;
  start_time: string;
  end_time: string;
  time_zone: string;
  max_participants: number;
  stream_url: string | null;
  access: WorkshopAccess;
  instructor_id: string;
  status: WorkshopStatus;
  join_code?: string;
  created_at: string;
  ended_at: string | null;
  role?: Role;
}
export interface FieldError {
  field: string;
  message: string;
  reason?: string;
  params?: {
    [k: string]: unknown;
  };
}
export interface EventEnvelope {
  workshop_id: string;
  seq: number;
  timestamp: string;
}
export interface SignalEnvelope {
  workshop_id: string;
  timestamp: string;
}
