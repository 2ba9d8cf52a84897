import type { FieldReason, Reason } from "@atelier/client";
import { formatSize } from "./formatSize";

type Words<Reasons extends { reason: string; params: object }> = {
  [Each in Reasons as Each["reason"]]?: string | ((params: Each["params"]) => string);
};

const count = (number: number) => number.toLocaleString();

export const BUSY = "Atelier is busy. Try again in a moment.";
export const AWAY = "Atelier is not answering just now. Try again in a moment.";
export const FAULT = "Something went wrong. Reload the page, and try again.";
export const TOO_MUCH = "This is too much to send at once. Make it shorter.";
export const NOT_ALLOWED = "You may not do this.";
const UNCONFIRMED = "Atelier did not answer in time. Check whether it worked before you try again.";

/** Only the reasons whose own text is meant for a developer, or holds what someone typed. */
export const REASONS: Words<Reason> = {
  attendees_write_to_staff: "Attendees can write privately only to the staff.",
  body_too_large: ({ max_bytes }) => `This is too large. The limit is ${formatSize(max_bytes)}.`,
  body_too_large_for_route: TOO_MUCH,
  chat_busy: ({ seconds }) =>
    `The chat is busy. Try again in ${seconds === 1 ? "a second" : `${count(seconds)} seconds`}.`,
  command_outcome_unknown: UNCONFIRMED,
  command_too_large: TOO_MUCH,
  database_away: AWAY,
  file_too_large: ({ max_bytes }) => `A file may be at most ${formatSize(max_bytes)}.`,
  gateway_sockets_full: BUSY,
  help_request_taken: ({ helper_name }) => `${helper_name} has this request.`,
  json_too_deep_or_long: TOO_MUCH,
  not_for_role: "Your role in this workshop does not allow this.",
  not_found: ({ kind }) => {
    if (kind === "workshop") return "You have no seat in this workshop, or it no longer exists.";
    if (kind === "route") return AWAY;
    if (kind === "participant") return "This person is no longer in the workshop.";
    return `This ${kind === "dead letter" ? "job" : kind} is no longer there.`;
  },
  nothing_at_address: AWAY,
  notice_not_sent: "Notices cannot be sent just now. Try again in a moment.",
  person_storage_full: ({ max_bytes }) =>
    `You have used the ${formatSize(max_bytes)} that one person may store in this workshop. You can still follow it.`,
  replica_stopping: AWAY,
  request_outcome_unknown: UNCONFIRMED,
  storage_quota_reached: ({ free_bytes }) =>
    `This workshop has room for ${formatSize(free_bytes)} more. Delete a file first.`,
  team_full: ({ team }) => `${team} is full.`,
  still_being_built: BUSY,
  too_many_at_once: BUSY,
  too_many_commands_in_flight: "You are sending too quickly.",
  too_many_commands_waiting: BUSY,
  unknown_command: "The server cannot do this yet. It may be in the middle of an update.",
  upload_too_large: ({ max_bytes }) => `A file may be at most ${formatSize(max_bytes)}.`,
  workshop_over: ({ status }) =>
    `This workshop ${status === "cancelled" ? "was cancelled" : "is over"}, so it is read-only.`,
  workshop_storage_full:
    "This workshop is out of storage. You can still follow it, and whoever runs the server can give it more.",
};

const INVALID = "This is not valid.";

/** Each reads well under its field, and after "Check “Title”." */
export const FIELD_REASONS: Words<FieldReason> = {
  at_least_one_option: "Choose at least one option.",
  bad_tag: ({ max }) => `Use at most ${count(max)} characters for each tag.`,
  blank: "Fill this in.",
  columns_needed: "Say below which column is what.",
  deadline_too_far: ({ max_seconds }) =>
    `At most ${count(Math.floor(max_seconds / 60))} minutes can be left.`,
  duplicate_options: "Two of the options are the same.",
  empty_audience: "Choose whom it is for.",
  empty_feedback: "Write in at least one of the boxes.",
  end_not_after_start: "The end must come after the start.",
  exactly_one_option: "Choose exactly one option.",
  fewer_seats_than_attendees: ({ attendees }) =>
    `Enter at least ${count(attendees)}, since so many attendees have a seat.`,
  message_not_public: "Choose a message that everyone can read.",
  name_for_several_teams: "Several teams cannot share one name.",
  no_email_column: "Choose the column that has the email addresses.",
  not_a_deck: "Choose a PDF or a Markdown deck.",
  not_a_web_link: "Enter a whole link, beginning with https:// or http://.",
  not_a_time: "Enter a date and a time.",
  not_a_whole_number: "Enter a whole number.",
  not_an_email_address: "Enter an email address, such as name@example.org.",
  not_one_of: "Choose one of those on offer.",
  option_out_of_range: "This option is no longer there.",
  out_of_range_or_wrong_type: INVALID,
  page_out_of_range: ({ pages }) => `Choose a page from 1 to ${count(pages)}.`,
  required: "Fill this in.",
  required_for_break: "A break needs a length.",
  required_in_text_poll: "Write an answer.",
  several_sheets: ({ sheets }) => `Say which sheet to read: ${sheets.join(", ")}.`,
  staff_cannot_join_teams: "Staff see every team, and belong to none.",
  team_required: "Choose a team.",
  too_large: ({ max }) => `Enter ${count(max)} or less.`,
  too_long: ({ max }) => `Use at most ${count(max)} characters.`,
  too_many_bytes: TOO_MUCH,
  too_short: ({ min }) => `Use at least ${count(min)} characters.`,
  too_small: ({ min }) => `Enter ${count(min)} or more.`,
  unknown_time_zone: "The server does not know this time zone. Choose another with the same time.",
  unstorable_text: "It holds an invisible character that cannot be stored. Type it again.",
  user_or_message_required: "Choose a person.",
  wrong_format: "It is not in the form that is expected here.",
  wrong_number_of_entries: ({ min, max }) =>
    min > 0 ? `Give from ${min} to ${count(max)}.` : `Give at most ${count(max)}.`,
  wrong_number_of_options: ({ max }) => `Give from 2 to ${max} options.`,
  wrong_number_of_slides: ({ max }) => `A deck has from 1 to ${count(max)} slides.`,
  wrong_password: "This is not your present password.",
  wrong_type: INVALID,
};

/** What a field is called where no form shows it, as in a toast. */
export const FIELD_NAMES: Record<string, string | undefined> = {
  call_url: "the call link",
  correct: "the correct answer",
  description: "the description",
  email: "the email address",
  file: "the file",
  hints: "the hints",
  minutes: "the length",
  name: "the name",
  note: "the note",
  options: "the options",
  question: "the question",
  stream_url: "the call link",
  tags: "the tags",
  title: "the title",
  url: "the link",
};
