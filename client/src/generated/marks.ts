// Made from docs/api/asyncapi.yaml by `npm run generate`. Do not edit.

/** The snapshot member that an event's payload becomes. */
export const REPLACED_MEMBERS = {
  help_queue: "help_queue",
  rules_changed: "rules",
} as const;

/** Where a frame's payload names a person. */
export const PERSON_MARKS = {
  snapshot: [{"path":["help_requests","*"],"by":"user_id","erased":{"name":"Anonymous"}},{"path":["help_requests","*"],"by":"helper_id","erased":{"helper_name":"Anonymous"}},{"path":["me"],"by":"user_id","erased":{"name":"Anonymous"}},{"path":["messages","*"],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}},{"path":["pins","*"],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}},{"path":["private_messages","*"],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}},{"path":["questions","highlighted"],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}},{"path":["questions","latest","*"],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}},{"path":["sanctions","*"],"by":"user_id","erased":{"name":"Anonymous"}},{"path":["team_setup","notice"],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}},{"path":["teammates","*"],"by":"user_id","erased":{"name":"Anonymous"}},{"path":["terminal","lines","*"],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}}],
  help_claimed: [{"path":[],"by":"helper_id","erased":{"helper_name":"Anonymous"}}],
  help_requested: [{"path":[],"by":"user_id","erased":{"name":"Anonymous"}},{"path":[],"by":"helper_id","erased":{"helper_name":"Anonymous"}}],
  message: [{"path":[],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}}],
  message_pinned: [{"path":[],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}}],
  participant_renamed: [{"path":[],"by":"user_id","erased":{"name":"Anonymous"}}],
  question_highlighted: [{"path":[],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}}],
  question_pending: [{"path":[],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}}],
  question_rose: [{"path":[],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}}],
  sanction_imposed: [{"path":[],"by":"user_id","erased":{"name":"Anonymous"}}],
  sanction_lifted: [{"path":[],"by":"user_id","erased":{"name":"Anonymous"}}],
  submission_commented: [{"path":["comment"],"by":"sender_id","erased":{"sender_name":"Anonymous"}}],
  teams_notice: [{"path":[],"by":"sender_id","erased":{"sender_id":null,"sender_name":"Anonymous","sender_role":null}}],
  presence: [{"path":["users","*"],"by":"user_id","erased":{"name":"Anonymous"}}],
  user_joined: [{"path":["users","*"],"by":"user_id","erased":{"name":"Anonymous"}}],
  user_left: [{"path":["users","*"],"by":"user_id","erased":{"name":"Anonymous"}}],
} as const;

/** The members of a frame's payload that are strings, and become empty when it is deleted. */
export const DELETABLE_MEMBERS = {
  exercise_ended: ["title"],
  exercise_extended: ["title"],
  exercise_revealed: ["title"],
  exercise_saved: ["title"],
  exercise_started: ["title"],
  help_requested: ["excerpt","content"],
  message: ["content"],
  message_pinned: ["content"],
  poll_closed: ["question","edit_version"],
  poll_drafted: ["question","edit_version"],
  poll_opened: ["question","edit_version"],
  poll_revealed: ["question","edit_version"],
  poll_updated: ["question","edit_version"],
  question_highlighted: ["content"],
  question_pending: ["content"],
  question_rose: ["content"],
  submission_shown: ["content"],
  teams_notice: ["content"],
} as const;
