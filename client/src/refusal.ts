import type { FieldError } from "./protocol.js";

/** Why a request or a command failed: the server's reason, or one of the client's own. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly errors: FieldError[] = [],
    /** The HTTP status, where there was an answer by HTTP. */
    readonly status?: number,
  ) {
    super(message);
  }

  static from(error: unknown): Refusal {
    if (error instanceof Refusal) return error;
    return new Refusal("unexpected", error instanceof Error ? error.message : String(error));
  }

  messageFor(field: string): string | undefined {
    return this.errors.find((error) => error.field === field)?.message;
  }
}
