// Made from docs/api/asyncapi.yaml by `npm run generate`. Do not edit.

export type CueKind = "watch" | "type_along" | "exercise" | "break";
export type Role = "instructor" | "moderator" | "attendee";
export type ExerciseStanding = "working" | "done" | "stuck" | "silent";
export type PollKind = "single" | "multiple" | "rating" | "text";
export type PollResults = "live" | "hidden";
export type ResourceKind = "snippet" | "link" | "file" | "pdf" | "markdown";
export type TeamPlacement = "automatic" | "choice" | "manual";
export type QuestionStatus = "pending" | "open" | "answered" | "deleted";
export type WorkshopStatus = "scheduled" | "live" | "paused" | "completed" | "cancelled";
export type Access = "open" | "account" | "invitation";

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
    audience?: {
      roles?: Role[];
      team_id?: string;
      tag?: string;
      user_ids?: string[];
      connection_id?: string;
      except_me?: boolean;
    } | null;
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
    status: ExerciseStanding;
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
    pace: "slower" | "faster";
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
    reaction: "thumbs_up" | "heart" | "celebrate" | "laugh" | "insight" | "confused";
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
    placement: TeamPlacement;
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
    placement: TeamPlacement;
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
export interface ResultsByType {
  agenda_add: {
    [k: string]: unknown;
  };
  agenda_delete: {
    [k: string]: unknown;
  };
  agenda_edit: {
    [k: string]: unknown;
  };
  agenda_go: {
    [k: string]: unknown;
  };
  agenda_move: {
    [k: string]: unknown;
  };
  announcement: {
    [k: string]: unknown;
  };
  ban: {
    [k: string]: unknown;
  };
  cancel: {
    [k: string]: unknown;
  };
  chat: {
    [k: string]: unknown;
  };
  cue_clear: {
    [k: string]: unknown;
  };
  cue_extend: {
    [k: string]: unknown;
  };
  cue_set: {
    [k: string]: unknown;
  };
  custom: {
    [k: string]: unknown;
  };
  direct_message: {
    [k: string]: unknown;
  };
  end: {
    [k: string]: unknown;
  };
  exercise_create: {
    [k: string]: unknown;
  };
  exercise_delete: {
    [k: string]: unknown;
  };
  exercise_edit: {
    [k: string]: unknown;
  };
  exercise_end: {
    [k: string]: unknown;
  };
  exercise_extend: {
    [k: string]: unknown;
  };
  exercise_mark: {
    [k: string]: unknown;
  };
  exercise_reveal: {
    [k: string]: unknown;
  };
  exercise_stage: {
    [k: string]: unknown;
  };
  exercise_start: {
    [k: string]: unknown;
  };
  exercise_submit: {
    [k: string]: unknown;
  };
  exercise_unstage: {
    [k: string]: unknown;
  };
  feedback_ask: {
    [k: string]: unknown;
  };
  feedback_give: {
    [k: string]: unknown;
  };
  help_cancel: {
    [k: string]: unknown;
  };
  help_claim: {
    [k: string]: unknown;
  };
  help_message: {
    [k: string]: unknown;
  };
  help_release: {
    [k: string]: unknown;
  };
  help_request: {
    [k: string]: unknown;
  };
  help_resolve: {
    [k: string]: unknown;
  };
  lock: {
    [k: string]: unknown;
  };
  message_delete: {
    [k: string]: unknown;
  };
  message_pin: {
    [k: string]: unknown;
  };
  message_unpin: {
    [k: string]: unknown;
  };
  mute: {
    [k: string]: unknown;
  };
  pace: {
    [k: string]: unknown;
  };
  pause: {
    [k: string]: unknown;
  };
  poll_answer_remove: {
    [k: string]: unknown;
  };
  poll_close: {
    [k: string]: unknown;
  };
  poll_create: {
    [k: string]: unknown;
  };
  poll_delete: {
    [k: string]: unknown;
  };
  poll_edit: {
    [k: string]: unknown;
  };
  poll_open: {
    [k: string]: unknown;
  };
  poll_results_hide: {
    [k: string]: unknown;
  };
  poll_results_show: {
    [k: string]: unknown;
  };
  poll_reveal: {
    [k: string]: unknown;
  };
  poll_stage: {
    [k: string]: unknown;
  };
  poll_unstage: {
    [k: string]: unknown;
  };
  question: {
    [k: string]: unknown;
  };
  question_answer: {
    [k: string]: unknown;
  };
  question_approval_set: {
    [k: string]: unknown;
  };
  question_approve: {
    [k: string]: unknown;
  };
  question_dismiss: {
    [k: string]: unknown;
  };
  question_highlight: {
    [k: string]: unknown;
  };
  question_mark: {
    [k: string]: unknown;
  };
  question_unhighlight: {
    [k: string]: unknown;
  };
  question_upvote: {
    [k: string]: unknown;
  };
  react: {
    [k: string]: unknown;
  };
  remove: {
    [k: string]: unknown;
  };
  resource_create: {
    [k: string]: unknown;
  };
  resource_delete: {
    [k: string]: unknown;
  };
  resource_release: {
    [k: string]: unknown;
  };
  resource_update: {
    [k: string]: unknown;
  };
  resource_withdraw: {
    [k: string]: unknown;
  };
  resume: {
    [k: string]: unknown;
  };
  role_set: {
    [k: string]: unknown;
  };
  slide_change: {
    [k: string]: unknown;
  };
  slide_point: {
    [k: string]: unknown;
  };
  slide_stop: {
    [k: string]: unknown;
  };
  slow_mode_set: {
    [k: string]: unknown;
  };
  staff_message: {
    [k: string]: unknown;
  };
  start: {
    [k: string]: unknown;
  };
  submission_comment: {
    [k: string]: unknown;
  };
  submission_hide: {
    [k: string]: unknown;
  };
  submission_show: {
    [k: string]: unknown;
  };
  tags_set: {
    [k: string]: unknown;
  };
  team_assign: {
    [k: string]: unknown;
  };
  team_create: {
    [k: string]: unknown;
  };
  team_delete: {
    [k: string]: unknown;
  };
  team_join: {
    [k: string]: unknown;
  };
  team_leave: {
    [k: string]: unknown;
  };
  team_message: {
    [k: string]: unknown;
  };
  team_update: {
    [k: string]: unknown;
  };
  teams_broadcast: {
    [k: string]: unknown;
  };
  teams_clear: {
    [k: string]: unknown;
  };
  teams_configure: {
    [k: string]: unknown;
  };
  teams_fill: {
    [k: string]: unknown;
  };
  teams_open: {
    [k: string]: unknown;
  };
  teams_recall: {
    [k: string]: unknown;
  };
  teams_reset: {
    [k: string]: unknown;
  };
  teams_shuffle: {
    [k: string]: unknown;
  };
  terminal_pause: {
    [k: string]: unknown;
  };
  terminal_resume: {
    [k: string]: unknown;
  };
  terminal_revoke: {
    [k: string]: unknown;
  };
  unban: {
    [k: string]: unknown;
  };
  unlock: {
    [k: string]: unknown;
  };
  unmute: {
    [k: string]: unknown;
  };
  vote: {
    [k: string]: unknown;
  };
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
  agenda_item_saved: Agenda;
  cue_changed: {
    cue: Cue | null;
  };
  custom: {
    name: string | null;
    sender_id: string;
    payload: unknown;
  };
  exercise_board: ExerciseBoard;
  exercise_deleted: ExerciseReference;
  exercise_ended: ExerciseSummary;
  exercise_extended: ExerciseSummary;
  exercise_revealed: ExerciseSummary;
  exercise_saved: ExerciseSummary;
  exercise_staged: ExerciseStaged;
  exercise_started: ExerciseSummary;
  exercise_unstaged: ExerciseReference;
  exercise_work_changed: ExerciseOutline;
  feedback_asked: {
    asking: boolean;
  };
  feedback_given: {
    count: number;
  };
  help_cancelled: HelpReference;
  help_claimed: {
    request_id: string;
    helper_id: string;
    helper_name: string;
    claimed_at: string;
  };
  help_cleared: {};
  help_queue: HelpQueue;
  help_requested: HelpRequest;
  help_resolved: HelpReference;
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
    answers?: PollTextAnswer[];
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
  question_mine: QuestionReference;
  question_pending: Question;
  question_reviewed: {
    question_id: string;
    approved: boolean;
  };
  question_unhighlighted: QuestionReference;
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
  resource_deleted: ResourceReference;
  resource_released: Resource | ErasedResource;
  resource_updated: Resource | ErasedResource;
  resource_withdrawn: ResourceReference;
  role_changed: {
    user_id: string;
    role: Role;
  };
  rules_changed: ModerationRules;
  sanction_imposed: ModerationSanction;
  sanction_lifted: ModerationSanction;
  slide_changed: Slide;
  slide_stopped: {};
  submission_commented: {
    exercise_id: string;
    user_id: string;
    comment: {
      id: string;
      revision: number;
      sender_id: string;
      sender_name: string;
      content: string;
      created_at: string;
    };
  };
  submission_hidden: {};
  submission_shown: ExerciseShown;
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
  teams_added: Teams;
  teams_configured: {
    formed: boolean;
    placement: TeamPlacement;
    size: number | null;
  };
  teams_filled: {
    placed: number;
  };
  teams_notice: Message;
  teams_notice_removed: {};
  teams_opened: {};
  teams_recalled: {};
  teams_replaced: Teams;
  terminal_changed: {
    connected: boolean;
    paused: boolean;
  };
  workshop_cancelled: StatusChange;
  workshop_ended: StatusChange;
  workshop_paused: StatusChange;
  workshop_resumed: StatusChange;
  workshop_started: StatusChange;
  workshop_updated: {
    title: string;
    description: string;
    start_time: string;
    end_time: string;
    time_zone: string;
    max_participants: number;
    stream_url: string | null;
    access: Access;
  };
}
export interface AgendaCurrent {
  item_id: string;
  since: string;
}
export interface Agenda {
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
export interface ExerciseBoard {
  exercise_id: string;
  counts: {
    done: number;
    stuck: number;
    working: number;
    silent: number;
    submitted: number;
  };
}
export interface ExerciseReference {
  exercise_id: string;
}
export interface ExerciseSummary {
  id: string;
  seq: number;
  version: number;
  title: string;
  minutes: number | null;
  status: "draft" | "running" | "ended";
  deadline: string | null;
  has_solution: boolean;
  revealed: boolean;
}
export interface ExerciseStaged {
  exercise_id: string;
  text: {
    instructions: string;
    starter_code: string;
    language: string;
    hints: string[];
    solution: string | null;
  };
}
export interface ExerciseOutline {
  exercise_id: string;
  status: ExerciseStanding;
  revision: number;
  comment_count: number;
}
export interface HelpReference {
  request_id: string;
}
export interface HelpQueue {
  waiting: number[][];
}
export interface HelpRequest {
  id: string;
  ticket: number;
  status: "waiting" | "claimed" | "resolved" | "cancelled";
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
  status: "draft" | "open" | "closed";
  on_stage: boolean;
  opened_at?: string;
  quiz: boolean;
  revealed: boolean;
  correct?: number[];
  ballot_count?: number;
  tally?: number[];
  correct_count?: number;
  answers?: PollTextAnswer[];
}
export interface PollTextAnswer {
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
export interface QuestionReference {
  question_id: string;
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
export interface ResourceReference {
  resource_id: string;
}
export interface ModerationRules {
  slow_mode_seconds: number;
  locked: boolean;
}
export interface ModerationSanction {
  kind: string;
  user_id: string | null;
  name: string | null;
  message_id: string | null;
}
export interface Slide {
  resource_id: string;
  page: number;
}
export interface ExerciseShown {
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
export interface Teams {
  teams: Team[];
}
export interface StatusChange {
  status: WorkshopStatus;
  ended_at: string | null;
}
export interface SignalsByType {
  presence: Presence;
  user_joined: Presence;
  user_left: Presence;
  reactions: {
    counts: {
      [k: string]: number;
    };
  };
  pace: {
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
  notice: {
    content: string;
  };
}
export interface Presence {
  users: {
    user_id: string;
    name: string;
    role: Role;
  }[];
  count: number;
}
export interface ControlFramesByType {
  snapshot: {
    type: "snapshot";
    seq: number;
    payload: {
      agenda: {
        items: Agenda[];
        current: AgendaCurrent | null;
        cue: Cue | null;
      };
      exercise_work:
        | {}
        | {
            [k: string]: ExerciseOutline;
          };
      exercises: {
        list: ExerciseSummary[];
        staged: ExerciseStaged | null;
        shown: ExerciseShown | null;
        board: ExerciseBoard | null;
      };
      feedback: {
        asking: boolean;
        count: number;
      };
      help_queue: HelpQueue;
      help_requests: HelpRequest[];
      me: {
        user_id: string;
        name: string;
        role: Role;
        team_id: string | null;
        tags: string[];
      };
      messages: Message[];
      muted: boolean;
      pending_questions: number;
      pins: Message[];
      polls: Poll[];
      private_messages: Message[];
      questions: {
        approval: boolean;
        highlighted: Question | null;
        latest: Question[];
      };
      resources: Resource[];
      rules: ModerationRules;
      sanctions: ModerationSanction[];
      slides: {
        current: Slide | null;
      };
      team_setup: {
        formed: boolean;
        placement: TeamPlacement;
        size: number | null;
        breakout: boolean;
        notice: Message | null;
      };
      teams: Team[];
      terminal: {
        connected: boolean;
        paused: boolean;
        lines: Message[];
      };
      workshop: {
        id: string;
        title: string;
        description: string;
        start_time: string;
        end_time: string;
        time_zone: string;
        max_participants: number;
        stream_url: string | null;
        access: Access;
        instructor_id: string;
        status: WorkshopStatus;
        join_code?: string;
        created_at: string;
        ended_at: string | null;
        role?: Role;
      };
    };
  };
  resumed: {
    type: "resumed";
    seq: number;
  };
  ack: {
    type: "ack";
    id?: string;
    seq: number;
    /**
     * Its `id` names what the command made
     */
    result: {
      [k: string]: unknown;
    };
  };
  error: {
    type: "error";
    id?: string;
    code: string;
    message: string;
    retryable: boolean;
    retry_after_ms?: number;
    errors?: {
      field: string;
      message: string;
    }[];
  };
  pong: {
    type: "pong";
    time: string;
  };
  connection: {
    type: "connection";
    connection_id: string;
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
