import type { Api } from "./api.js";
import { Refusal } from "./refusal.js";

/** Why a connection will not come back by itself. */
export type DisconnectReason =
  "signed_out" | "removed" | "deleted" | "no_seat" | "bad_frame" | "too_big" | "over_limit";

const BY_CLOSE_CODE: Record<number, DisconnectReason> = {
  1003: "bad_frame",
  1007: "bad_frame",
  1009: "too_big",
  4401: "signed_out",
  4403: "removed",
  4404: "deleted",
  4429: "over_limit",
};

const BY_STATUS: Record<number, DisconnectReason> = {
  401: "signed_out",
  403: "removed",
  404: "no_seat",
};

/** Undefined for every code after which the client resumes. */
export function reasonOfClose(code: number): DisconnectReason | undefined {
  return BY_CLOSE_CODE[code];
}

/** A browser hides the status of a refused upgrade, so plain HTTP tells a refusal from an outage. */
export async function probeSeat(
  api: Api,
  id: string,
): Promise<DisconnectReason | "seated" | undefined> {
  try {
    await api.get("workshops/{id}", { id });
    return "seated";
  } catch (error) {
    const refusal = Refusal.from(error);
    return isUnknownRoute(refusal) ? undefined : BY_STATUS[refusal.status ?? 0];
  }
}

/** A 404 that says nothing of the workshop, as from a server in the middle of an update. */
function isUnknownRoute(refusal: Refusal): boolean {
  if (refusal.reason === "nothing_at_address") return true;
  return refusal.is("not_found") && refusal.params.kind !== "workshop";
}
