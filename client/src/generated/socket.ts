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

export interface SocketTypes {
  CommandsByType: CommandsByType;
  ResultsByType: ResultsByType;
  EventsByType: EventsByType;
  SignalsByType: SignalsByType;
  ControlFramesByType: ControlFramesByType;
  ParamsByReason: ParamsByReason;
  ParamsByFieldReason: ParamsByFieldReason;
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
    base_version?: string | null;
  };
  agenda_add_all: {
    type: "agenda_add_all";
    items: AddAgendaItemsOutlineItem[];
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
    base_version?: string | null;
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
    base_version?: string | null;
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
    base_version?: string | null;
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
    base_version?: string | null;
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
    base_version?: string | null;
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
    base_version?: string | null;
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
    base_version?: string | null;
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
    base_version?: string | null;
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
    base_version?: string | null;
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
export interface AddAgendaItemsOutlineItem {
  title: string;
  minutes?: number;
  cue?: CueKind;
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
  agenda_add_all: {
    ids: string[];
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
  exercise_work_changed: ExerciseWorkOutline;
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
  question_rose: Question;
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
  edit_version?: string;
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
export interface ExerciseWorkOutline {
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
  written_results?: PollResults;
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
  edit_version?: string;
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
  edit_version?: string;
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
  edit_version?: string;
}
export interface TeamSetupRules {
  formed: boolean;
  placement: Placement;
  size: number | null;
  edit_version?: string;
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
        [k: string]: ExerciseWorkOutline;
      };
      exercises: ExerciseState;
      feedback: FeedbackStatus;
      help_queue: HelpQueueWaiting;
      help_requests: HelpRequest[];
      me: Me;
      messages: Message[];
      muted: boolean;
      own_ballots: OwnBallot[];
      own_questions: OwnQuestionsMarks;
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
      teammates: Teammate[];
      teams: Team[];
      terminal: Terminal;
      workshop: Workshop;
    };
  };
  partial_snapshot: {
    type: "partial_snapshot";
    seq: number;
    /**
     * Some of the members of a `snapshot`
     */
    payload: {
      [k: string]: unknown;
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
export interface OwnBallot {
  poll_id: string;
  options: number[];
  text: string | null;
  removed: boolean;
}
export interface OwnQuestionsMarks {
  asked: string[];
  upvoted: string[];
  complete: boolean;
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
  edit_version?: string;
}
export interface Teammate {
  user_id: string;
  name: string;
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
  edit_version?: string;
}
export interface FieldError {
  field: string;
  message: string;
  reason?: string;
  params?: {
    [k: string]: unknown;
  };
}
export interface ParamsByReason {
  /**
   * This account is disabled. Ask the admin.
   */
  account_disabled: {};
  /**
   * This account uses single sign-on, and has no password.
   */
  account_has_no_password: {};
  /**
   * An admin's account comes from the server's settings, and stays.
   */
  admin_cannot_be_deleted: {};
  /**
   * Only an admin may do this.
   */
  admin_only: {};
  /**
   * Attendees write to the staff: leave user_id out.
   */
  attendees_write_to_staff: {};
  /**
   * The request needs a valid Host and path.
   */
  bad_host_or_path: {};
  /**
   * The staff have banned you from this workshop.
   */
  banned: {};
  /**
   * Send Content-Type: application/json.
   */
  body_must_be_json: {};
  /**
   * The body must be one JSON object.
   */
  body_not_an_object: {};
  /**
   * The body must be JSON in UTF-8.
   */
  body_not_utf8: {};
  /**
   * The body may have at most {max_bytes} bytes.
   */
  body_too_large: {
    max_bytes: number;
  };
  /**
   * The body is too large.
   */
  body_too_large_for_route: {};
  /**
   * This route cannot answer in that type.
   */
  cannot_answer_in_that_type: {};
  /**
   * You cannot disable your own account.
   */
  cannot_disable_self: {};
  /**
   * Something went wrong. Nothing was changed.
   */
  change_failed: {};
  /**
   * Too much is being sent to this room. Try again in {seconds} s.
   */
  chat_busy: {
    seconds: number;
  };
  /**
   * The client has gone.
   */
  client_gone: {};
  /**
   * A command must be a JSON object.
   */
  command_not_an_object: {};
  /**
   * The command could not be confirmed in time. Send it again under the same id.
   */
  command_outcome_unknown: {};
  /**
   * A command may be at most {max_bytes} bytes.
   */
  command_too_large: {
    max_bytes: number;
  };
  /**
   * The database is not answering. Try again shortly.
   */
  database_away: {};
  /**
   * With an account, sign in on the other device.
   */
  device_link_is_for_guests: {};
  /**
   * This address is not of a domain that may sign in.
   */
  domain_not_allowed: {};
  /**
   * Someone else has changed this meanwhile, so your changes were not saved.
   */
  edit_conflict: {
    edit_version: string;
  };
  /**
   * This email address already has an account.
   */
  email_taken: {};
  /**
   * The log no longer has those events.
   */
  events_gone: {};
  /**
   * This exercise is running already.
   */
  exercise_already_running: {};
  /**
   * This exercise has no solution.
   */
  exercise_has_no_solution: {};
  /**
   * This exercise is not running. Start it to give it time.
   */
  exercise_not_running: {};
  /**
   * This exercise has not been started.
   */
  exercise_not_started: {};
  /**
   * This exercise is over.
   */
  exercise_over: {};
  /**
   * End the running exercise first.
   */
  exercise_still_running: {};
  /**
   * A file may have at most {max_bytes} bytes.
   */
  file_too_large: {
    max_bytes: number;
  };
  /**
   * This page's origin may not use Atelier. An operator can allow it with ATELIER_PUBLIC_URL or ATELIER_CORS_ORIGINS.
   */
  foreign_origin: {};
  /**
   * Send the file's bytes, not a form.
   */
  form_instead_of_file: {};
  /**
   * The server is busy. Try again.
   */
  gateway_memory_full: {};
  /**
   * This server has too many sockets. Try again.
   */
  gateway_sockets_full: {};
  /**
   * A personal link opens one workshop. Join this one as a guest.
   */
  guest_bound_to_another_workshop: {};
  /**
   * Only an account can create a workshop.
   */
  guest_cannot_create_workshops: {};
  /**
   * Only an account can have API tokens.
   */
  guest_cannot_have_tokens: {};
  /**
   * A guest has no password.
   */
  guest_has_no_password: {};
  /**
   * You have asked for help already.
   */
  help_already_requested: {};
  /**
   * The help queue is full. Try again later.
   */
  help_queue_full: {};
  /**
   * This request is {status}.
   */
  help_request_closed: {
    status: HelpStatus;
  };
  /**
   * {helper_name} has this request.
   */
  help_request_taken: {
    helper_name: string;
  };
  /**
   * This Idempotency-Key was used for a different request.
   */
  idempotency_key_reused: {};
  /**
   * Some fields are not valid.
   */
  invalid_fields: {};
  /**
   * This is not valid JSON.
   */
  invalid_json: {};
  /**
   * This is not valid JSON (line {line}, column {column}).
   */
  invalid_json_at: {
    line: number;
    column: number;
  };
  /**
   * Sign-up is closed. Set ATELIER_SIGN_UP to invitation first.
   */
  invitations_are_off: {};
  /**
   * The JSON nests too deeply or a value is too long.
   */
  json_too_deep_or_long: {};
  /**
   * Make someone else an instructor first.
   */
  last_instructor: {};
  /**
   * This link was first used with an account. Sign in to that one.
   */
  link_belongs_to_an_account: {};
  /**
   * You are in this workshop already, and this link is someone else's.
   */
  link_is_someone_elses: {};
  /**
   * This link has been used or has run out. Ask for a new one.
   */
  link_used_or_expired: {};
  /**
   * The staff have muted you.
   */
  muted: {};
  /**
   * The staff have muted you. You can ask without a note.
   */
  muted_may_ask_without_note: {};
  /**
   * There is no break to extend.
   */
  no_break_to_extend: {};
  /**
   * You sign in without a password.
   */
  no_password_to_change: {};
  /**
   * Atelier is not available just now. Try again.
   */
  no_replica_available: {};
  /**
   * This server has no single sign-on.
   */
  no_single_sign_on: {};
  /**
   * This route has no such method.
   */
  no_such_method: {};
  /**
   * There are no teams.
   */
  no_teams: {};
  /**
   * This gateway was built without the web client.
   */
  no_web_client: {};
  /**
   * The server is too busy. Send it again.
   */
  node_busy: {};
  /**
   * The server is restarting. Send it again.
   */
  node_draining: {};
  /**
   * This server is full. Try again.
   */
  node_full: {};
  /**
   * This is not a PDF. Export the slides as PDF, and upload that.
   */
  not_a_pdf: {};
  /**
   * An API token cannot do this. Sign in instead.
   */
  not_for_api_tokens: {};
  /**
   * The {role} role may not do this.
   */
  not_for_role: {
    role: Role;
  };
  /**
   * There is no such {kind}.
   */
  not_found: {
    kind: string;
  };
  /**
   * You are in no team.
   */
  not_in_a_team: {};
  /**
   * You cannot do this to yourself.
   */
  not_on_yourself: {};
  /**
   * There is nothing at this address.
   */
  nothing_at_address: {};
  /**
   * Redis is away, so no notice can be sent.
   */
  notice_not_sent: {};
  /**
   * You are the only instructor of “{title}”. End it, delete it or hand it over first.
   */
  only_instructor_of_workshop: {
    title: string;
  };
  /**
   * Only an instructor can do this to staff.
   */
  only_instructors_moderate_staff: {};
  /**
   * While questions need approval, only staff answer, and by name.
   */
  only_staff_answer: {};
  /**
   * Pages can only be read.
   */
  pages_are_read_only: {};
  /**
   * You have stored as much in this workshop as one person may.
   */
  person_storage_full: {
    max_bytes: number;
  };
  /**
   * A poll that has been opened cannot be edited.
   */
  poll_already_opened: {};
  /**
   * The staff have removed your answer to this poll.
   */
  poll_answer_removed: {};
  /**
   * The answer has been revealed, so voting is over.
   */
  poll_answer_revealed: {};
  /**
   * This poll has no correct answer.
   */
  poll_has_no_correct_answer: {};
  /**
   * Only a closed poll can be shown or taken down.
   */
  poll_not_closed: {};
  /**
   * This poll is not open.
   */
  poll_not_open: {};
  /**
   * This poll has not been opened.
   */
  poll_not_yet_opened: {};
  /**
   * This poll's results are hidden.
   */
  poll_results_hidden: {};
  /**
   * This question is in the room already.
   */
  question_already_approved: {};
  /**
   * This question awaits approval.
   */
  question_awaits_approval: {};
  /**
   * The file has {size} bytes.
   */
  range_beyond_file: {
    size: number;
  };
  /**
   * This replica is stopping.
   */
  replica_stopping: {};
  /**
   * The server did not answer. The request may or may not have been carried out.
   */
  request_outcome_unknown: {};
  /**
   * A roster holds at most {max, number} people.
   */
  roster_full: {
    max: number;
  };
  /**
   * The list names more than {max, number} teams.
   */
  roster_has_too_many_teams: {
    max: number;
  };
  /**
   * A row can have at most a million characters.
   */
  row_too_long: {};
  /**
   * You are sending too quickly.
   */
  sending_too_quickly: {};
  /**
   * The server is busy. Try again shortly.
   */
  server_busy: {};
  /**
   * Something went wrong on the server.
   */
  server_fault: {};
  /**
   * This server is restarting. Try again.
   */
  server_restarting: {};
  /**
   * This route needs the service token.
   */
  service_token_required: {};
  /**
   * The sign-in has ended. Sign in again.
   */
  sign_in_ended: {};
  /**
   * Sign in first.
   */
  sign_in_required: {};
  /**
   * Sign-up is closed on this server.
   */
  sign_up_closed: {};
  /**
   * Sign-up takes an invitation link here.
   */
  sign_up_needs_invitation: {};
  /**
   * Slow mode is on: wait {seconds} s.
   */
  slow_mode: {
    seconds: number;
  };
  /**
   * Staff cannot be muted. Change their role first.
   */
  staff_cannot_be_muted: {};
  /**
   * You cannot {step} a workshop that is {status}.
   */
  step_not_allowed: {
    step: string;
    status: WorkshopStatus;
  };
  /**
   * This is still being put together. Try again shortly.
   */
  still_being_built: {};
  /**
   * This workshop has room for {free_bytes} more bytes. Delete a file first.
   */
  storage_quota_reached: {
    free_bytes: number;
  };
  /**
   * Its author has changed it. Read it again first.
   */
  submission_changed: {};
  /**
   * {team} is full.
   */
  team_full: {
    team: string;
  };
  /**
   * Your team has asked for help already.
   */
  team_help_already_requested: {};
  /**
   * That would make over 1,000 teams. Choose a size of {min_size} or more.
   */
  team_size_too_small: {
    min_size: number;
  };
  /**
   * Attendees do not choose their teams here.
   */
  teams_are_assigned: {};
  /**
   * Later commands have been shown already.
   */
  terminal_line_too_late: {};
  /**
   * An agenda holds at most {max} items.
   */
  too_many_agenda_items: {
    max: number;
  };
  /**
   * A question takes at most {max} answers.
   */
  too_many_answers: {
    max: number;
  };
  /**
   * You have {max} API tokens. Revoke one first.
   */
  too_many_api_tokens: {
    max: number;
  };
  /**
   * Too many {what} are under way. Try again shortly.
   */
  too_many_at_once: {
    what: string;
  };
  /**
   * Too many of your commands await their answer.
   */
  too_many_commands_in_flight: {};
  /**
   * Too many commands are waiting. Try again shortly.
   */
  too_many_commands_waiting: {};
  /**
   * A submission takes at most {max} comments.
   */
  too_many_comments: {
    max: number;
  };
  /**
   * A workshop holds at most {max} exercises. Delete one first.
   */
  too_many_exercises: {
    max: number;
  };
  /**
   * You have given {max} cards already.
   */
  too_many_feedback_cards: {
    max: number;
  };
  /**
   * {max} invitations are open. Revoke some first.
   */
  too_many_invitations: {
    max: number;
  };
  /**
   * Too much is waiting to be done. Try again later.
   */
  too_many_jobs: {};
  /**
   * At most {max} polls can be open. Close one first.
   */
  too_many_open_polls: {
    max: number;
  };
  /**
   * {max} of your questions await approval. Withdraw one, or wait.
   */
  too_many_pending_questions: {
    max: number;
  };
  /**
   * {max} messages are pinned. Unpin one first.
   */
  too_many_pins: {
    max: number;
  };
  /**
   * A workshop holds at most {max} polls. Delete one first.
   */
  too_many_polls: {
    max: number;
  };
  /**
   * A workshop takes at most {max} questions.
   */
  too_many_questions: {
    max: number;
  };
  /**
   * The server has too many requests. Try again.
   */
  too_many_requests: {};
  /**
   * A workshop can have {max} resources. Delete one first.
   */
  too_many_resources: {
    max: number;
  };
  /**
   * A list can have at most {max, number} rows.
   */
  too_many_rows: {
    max: number;
  };
  /**
   * There are {max} mutes and bans. Lift some, or lock the room.
   */
  too_many_sanctions: {
    max: number;
  };
  /**
   * A workshop can have up to {max, number} teams.
   */
  too_many_teams: {
    max: number;
  };
  /**
   * A feed takes at most {max} lines.
   */
  too_many_terminal_lines: {
    max: number;
  };
  /**
   * {max} snippets are out. Disconnect the terminals first.
   */
  too_many_terminal_tokens: {
    max: number;
  };
  /**
   * Too many files are on their way. Try again shortly.
   */
  too_many_transfers: {};
  /**
   * Wait for this workshop's other uploads to end.
   */
  too_many_uploads: {};
  /**
   * Too many wrong join codes. Try again in a minute.
   */
  too_many_wrong_join_codes: {};
  /**
   * Too many wrong passwords for this address. Wait a little, and try again.
   */
  too_many_wrong_passwords: {};
  /**
   * There is no command of this type.
   */
  unknown_command: {};
  /**
   * No workshop has this join code.
   */
  unknown_join_code: {};
  /**
   * This link is not valid. Check that it is whole, or ask your instructor for a new one.
   */
  unknown_personal_link: {};
  /**
   * This token is not valid. Copy a new snippet.
   */
  unknown_terminal_token: {};
  /**
   * The request cannot be read.
   */
  unreadable_request: {};
  /**
   * The file may have at most {max_bytes} bytes.
   */
  upload_too_large: {
    max_bytes: number;
  };
  /**
   * This route needs a WebSocket (version 13).
   */
  web_socket_required: {};
  /**
   * The workbook unpacks to too much. Save its list as CSV.
   */
  workbook_too_large: {};
  /**
   * This workshop is by invitation. Use your personal link.
   */
  workshop_by_invitation: {};
  /**
   * This workshop is full.
   */
  workshop_full: {};
  /**
   * This workshop has an instructor, who can hand it over.
   */
  workshop_has_instructor: {};
  /**
   * This workshop is locked. Ask the staff to let you in.
   */
  workshop_locked: {};
  /**
   * This workshop needs an account. Sign in first.
   */
  workshop_needs_account: {};
  /**
   * This workshop is {status}, and read-only.
   */
  workshop_over: {
    status: WorkshopStatus;
  };
  /**
   * The service is away for a moment. Try again.
   */
  workshop_service_away: {};
  /**
   * This workshop has no storage left for you.
   */
  workshop_storage_full: {};
  /**
   * The email address or password is wrong.
   */
  wrong_credentials: {};
}
export interface ParamsByFieldReason {
  /**
   * does not have its addresses in one column
   */
  addresses_in_several_columns: {};
  /**
   * has two columns for one thing, “{first}” and “{second}”
   */
  ambiguous_columns: {
    first: string;
    second: string;
  };
  /**
   * did not arrive in time
   */
  arrived_late: {};
  /**
   * must name at least one option
   */
  at_least_one_option: {};
  /**
   * must be text of 1 to {max} characters
   */
  bad_command_id: {
    max: number;
  };
  /**
   * must be at most {max} ids, with commas between them
   */
  bad_id_list: {
    max: number;
  };
  /**
   * must be 1 to {max} characters, without a comma
   */
  bad_tag: {
    max: number;
  };
  /**
   * must begin with the line: TOKEN SHELL NUMBER
   */
  bad_terminal_header: {};
  /**
   * must not be blank
   */
  blank: {};
  /**
   * was broken off
   */
  broken_off: {};
  /**
   * has a cell beyond the last column. Save it again as CSV or .xlsx
   */
  cell_beyond_last_column: {};
  /**
   * can have {use} only once
   */
  column_use_repeated: {
    use: string;
  };
  /**
   * must say which column is what, such as {uses}
   */
  columns_needed: {
    columns: RosterColumn[];
    uses: RosterColumnUse[];
  };
  /**
   * is damaged, or is not an .xlsx workbook. Save it again as CSV or .xlsx
   */
  damaged_workbook: {};
  /**
   * must leave at most {max_seconds} seconds to go
   */
  deadline_too_far: {
    max_seconds: number;
  };
  /**
   * must differ from each other
   */
  duplicate_options: {};
  /**
   * must have roles, team_id, tag, user_ids, connection_id or except_me
   */
  empty_audience: {};
  /**
   * or did_not_work must be given
   */
  empty_feedback: {};
  /**
   * is not UTF-8, and its encoding is unclear. Save it as CSV UTF-8, or choose its encoding
   */
  encoding_unclear: {};
  /**
   * is not UTF-8, and its encoding is unclear: line {line} would read “{word}”. Save it as CSV UTF-8, or choose its encoding
   */
  encoding_unclear_at_line: {
    line: number;
    word: string;
  };
  /**
   * must be after start_time
   */
  end_not_after_start: {};
  /**
   * must name exactly one option
   */
  exactly_one_option: {};
  /**
   * must be at least the {attendees} attendees who have a seat
   */
  fewer_seats_than_attendees: {
    attendees: number;
  };
  /**
   * is not valid {encoding}. Save it again as CSV UTF-8
   */
  invalid_in_encoding: {
    encoding: string;
  };
  /**
   * must be snippet, link or markdown; a file is uploaded
   */
  kind_must_be_uploaded: {};
  /**
   * must name a message that everyone can read
   */
  message_not_public: {};
  /**
   * must be left out when count is over 1
   */
  name_for_several_teams: {};
  /**
   * is neither text nor a workbook. Save it as CSV or .xlsx
   */
  neither_text_nor_workbook: {};
  /**
   * has no email address in its first {rows} rows
   */
  no_addresses: {
    rows: number;
  };
  /**
   * must have email for one of the file's columns
   */
  no_email_column: {};
  /**
   * does not say what its columns are
   */
  no_headings: {};
  /**
   * must be the name of a command
   */
  not_a_command_name: {};
  /**
   * must be a whole number, 0 or more
   */
  not_a_count: {};
  /**
   * must name a PDF or Markdown deck
   */
  not_a_deck: {};
  /**
   * must be a number from 0 to 1
   */
  not_a_fraction: {};
  /**
   * must be a list
   */
  not_a_list: {};
  /**
   * must be a team's id, or none
   */
  not_a_team_id_or_none: {};
  /**
   * must be a time with an offset, such as 2030-01-31T09:00:00Z
   */
  not_a_time: {};
  /**
   * must be a user's id
   */
  not_a_user_id: {};
  /**
   * must be an http or https link
   */
  not_a_web_link: {};
  /**
   * must be a whole number
   */
  not_a_whole_number: {};
  /**
   * is not an .xlsx workbook. Save it as CSV or .xlsx
   */
  not_a_workbook: {};
  /**
   * must be an item's id
   */
  not_an_agenda_item_id: {};
  /**
   * must be an email address
   */
  not_an_email_address: {};
  /**
   * must be an account that is not disabled
   */
  not_an_enabled_account: {};
  /**
   * must be an id that the server gave out
   */
  not_an_id: {};
  /**
   * must be 1 to {max} printable ASCII characters
   */
  not_an_idempotency_key: {
    max: number;
  };
  /**
   * must be a whole number of milliseconds
   */
  not_milliseconds: {};
  /**
   * must be one of {allowed}
   */
  not_one_of: {
    allowed: string[];
  };
  /**
   * must be text
   */
  not_text: {};
  /**
   * must be true or false
   */
  not_true_or_false: {};
  /**
   * must be UTF-8
   */
  not_utf8: {};
  /**
   * is an old .xls workbook, or has a password. Save it as CSV or .xlsx, without one
   */
  old_or_protected_workbook: {};
  /**
   * is only for a break
   */
  only_for_break: {};
  /**
   * is only for single and multiple choice
   */
  only_for_choice_polls: {};
  /**
   * has addresses only under “{heading}”, which may be other people's
   */
  only_others_addresses: {
    heading: string;
  };
  /**
   * must hold only indexes from 0 to {max}
   */
  option_out_of_range: {
    max: number;
  };
  /**
   * must not name an option twice
   */
  option_repeated: {};
  /**
   * must be empty in a free-text poll
   */
  options_in_text_poll: {};
  /**
   * is out of range or of the wrong type
   */
  out_of_range_or_wrong_type: {};
  /**
   * must be from 1 to {pages}
   */
  page_out_of_range: {
    pages: number;
  };
  /**
   * is required
   */
  required: {};
  /**
   * is required for a break
   */
  required_for_break: {};
  /**
   * is required in a free-text poll
   */
  required_in_text_poll: {};
  /**
   * is a PDF. Save the list as CSV or .xlsx
   */
  roster_is_a_pdf: {};
  /**
   * must say which list to read: {sheets}
   */
  several_sheets: {
    sheets: string[];
  };
  /**
   * must name attendees, since staff see every team
   */
  staff_cannot_join_teams: {};
  /**
   * must name a team
   */
  team_required: {};
  /**
   * must be at most {max}
   */
  too_large: {
    max: number;
  };
  /**
   * must be at most {max} characters
   */
  too_long: {
    max: number;
  };
  /**
   * must be at most {max} bytes
   */
  too_many_bytes: {
    max: number;
  };
  /**
   * must be at least {min} characters
   */
  too_short: {
    min: number;
  };
  /**
   * must be at least {min}
   */
  too_small: {
    min: number;
  };
  /**
   * has a quotation mark in row {row} that is never closed
   */
  unclosed_quote: {
    row: number;
  };
  /**
   * must be a known encoding, such as windows-1250
   */
  unknown_encoding: {};
  /**
   * must be an IANA zone, such as Europe/Paris
   */
  unknown_time_zone: {};
  /**
   * must hold no dot segment, empty segment or separator
   */
  unsafe_path: {};
  /**
   * must not contain NUL or half a surrogate pair
   */
  unstorable_text: {};
  /**
   * must ask for a WebSocket at this address
   */
  upgrade_required: {};
  /**
   * or message_id must be given, but not both
   */
  user_or_message_required: {};
  /**
   * has the wrong format
   */
  wrong_format: {};
  /**
   * must have {min} to {max} entries
   */
  wrong_number_of_entries: {
    min: number;
    max: number;
  };
  /**
   * must be from 2 to {max} in number
   */
  wrong_number_of_options: {
    max: number;
  };
  /**
   * must have from 1 to {max} slides
   */
  wrong_number_of_slides: {
    max: number;
  };
  /**
   * must be your present password
   */
  wrong_password: {};
  /**
   * has the wrong type
   */
  wrong_type: {};
  /**
   * must be in the years 1900 to 9999
   */
  year_out_of_range: {};
}
export interface RosterColumn {
  use: RosterColumnUse;
  heading: string;
  examples: string[];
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
