import { type FieldError, Refusal } from "@atelier/client";
import {
  AWAY,
  BUSY,
  FAULT,
  FIELD_NAMES,
  FIELD_REASONS,
  NOT_ALLOWED,
  REASONS,
  TOO_MUCH,
} from "./refusalWords";

/** For a text that cannot be shown. */
const BY_CODE: Record<string, string | undefined> = {
  forbidden: NOT_ALLOWED,
  invalid_input: "Something that you entered is not valid.",
  invalid_transition: "This cannot be done just now.",
  limit_reached: "There are as many of these as there may be.",
  not_found: "This is no longer there.",
  overloaded: BUSY,
  rate_limited: "That was too quick. Wait a moment, and try again.",
  too_large: TOO_MUCH,
  unavailable: AWAY,
};

/** Faults of this page's own making, of which a person can mend none. */
const OWN_FAULTS = ["unexpected", "malformed_json", "method_not_allowed", "not_acceptable"];

/**
 * The same failure in words for a person: `message`, and `messageFor` of each field. Whatever a
 * page shows of a failure comes through here.
 */
export function worded(error: unknown): Refusal {
  const refusal = Refusal.from(error);
  const { code, reason, params, status, retryAfterMs } = refusal;
  const errors = refusal.errors.map((each) => ({ ...each, message: wordField(each) }));
  const message =
    lookUp(REASONS, refusal) ??
    (errors.length > 0 ? sentences(errors.map(withFieldName)) : ownText(refusal));
  return new Refusal(
    code,
    message,
    { reason, params, errors, retry_after_ms: retryAfterMs },
    status,
  );
}

/** A worded error, for a place that does not show its field. */
export function withFieldName({ field, message }: FieldError): string {
  const name = nameOf(field);
  return name && !message.toLowerCase().includes(name) ? `Check ${name}. ${message}` : message;
}

export function sentences(texts: string[]): string {
  return [...new Set(texts)].join(" ");
}

function wordField(error: FieldError): string {
  const known = lookUp(FIELD_REASONS, error);
  if (known) return known;
  const { field, message } = error;
  if (holdsApiName(message)) return "This is not valid.";
  // The server's text continues the field's name. The page's own is a whole sentence.
  if (!/^\p{Ll}/u.test(message)) return message;
  const subject = nameOf(field)?.replace("the", "The") ?? "This";
  return `${subject} ${message.replace(/\.?$/, ".")}`;
}

function ownText({ code, message }: Refusal): string {
  // Unsent messages that 0.1.0 stored have only a text, which begins with the field's name.
  const text = message.replace(/^[a-z][\w.[\]]* (?=must |is required)/, "This ");
  if (OWN_FAULTS.includes(code)) return FAULT;
  return text && !holdsApiName(text) ? text : (BY_CODE[code] ?? FAULT);
}

function lookUp(table: object, { reason, params }: { reason?: string; params?: object }) {
  if (reason === undefined || !Object.hasOwn(table, reason)) return undefined;
  const words = (table as Record<string, string | ((params?: object) => string)>)[reason];
  return typeof words === "function" ? words(params) : words;
}

function nameOf(field: string): string | undefined {
  const name = field.replace(/\[\d+\]$/, "");
  return Object.hasOwn(FIELD_NAMES, name) ? FIELD_NAMES[name] : undefined;
}

/** What stands in quotation marks is somebody's own text. */
function holdsApiName(text: string): boolean {
  return /[a-z]_[a-z]|\w\[\d+\]/.test(text.replace(/“[^”]*”/g, ""));
}
