import type { Problem } from "./generated/http.js";
import type { ParamsByFieldReason, ParamsByReason } from "./generated/socket.js";
import type { ErrorFrame } from "./protocol.js";

type ReasonsOf<Params> = { [Name in keyof Params]: { reason: Name; params: Params[Name] } };

/** Why the server refused, with the values that a text about it needs. */
export type Reason<Name extends keyof ParamsByReason = keyof ParamsByReason> =
  ReasonsOf<ParamsByReason>[Name];

/** What is wrong with one field. */
export type FieldReason = ReasonsOf<ParamsByFieldReason>[keyof ParamsByFieldReason];

/** Comparing its `reason` narrows its `params`. */
export type FieldError = Omit<NonNullable<ErrorFrame["errors"]>[number], "reason" | "params"> &
  (FieldReason | { reason?: undefined; params?: undefined });

/** Plain data, so that it can be stored. */
export interface RefusalDetails {
  reason?: Reason["reason"];
  params?: Reason["params"];
  errors?: FieldError[];
  retry_after_ms?: number;
}

/** Why a request or a command failed: the server's word, or the client's own. */
export class Refusal extends Error {
  /** Absent from the client's own refusals. A newer server may send one that is not listed. */
  readonly reason?: Reason["reason"];
  readonly params?: Reason["params"];
  readonly errors: FieldError[];
  /** How long the server asks to be left alone, if it says. */
  readonly retryAfterMs?: number;

  constructor(
    readonly code: string,
    message: string,
    { reason, params, errors = [], retry_after_ms }: RefusalDetails = {},
    /** The HTTP status, where there was an answer by HTTP. */
    readonly status?: number,
  ) {
    super(message);
    this.reason = reason;
    this.params = params;
    this.errors = errors;
    this.retryAfterMs = retry_after_ms;
  }

  static from(error: unknown): Refusal {
    if (error instanceof Refusal) return error;
    return new Refusal("unexpected", error instanceof Error ? error.message : String(error));
  }

  static fromFrame(frame: ErrorFrame): Refusal {
    return new Refusal(frame.code, frame.message, frame as RefusalDetails);
  }

  static fromProblem(problem: Problem, status: number): Refusal {
    return new Refusal(problem.code, problem.detail, problem as RefusalDetails, status);
  }

  /** Narrows `params` to those of this reason. */
  is<Name extends Reason["reason"]>(reason: Name): this is Reason<Name> {
    return this.reason === reason;
  }

  /** For a list, such as `tags`, it also finds the error of an entry, such as `tags[2]`. */
  messageFor(field: string): string | undefined {
    return this.errors.find((error) => `${error.field}[`.startsWith(`${field}[`))?.message;
  }
}
