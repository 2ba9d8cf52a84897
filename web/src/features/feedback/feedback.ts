import type { RoomState } from "../../room/contract";
import { serverNow } from "../../ui/serverTime";

const OPEN_AFTER_END_MS = 24 * 3_600_000;

export function canGive({ me, workshop: { status, ended_at } }: RoomState): boolean {
  if (me.role !== "attendee" || status === "cancelled") return false;
  return !ended_at || serverNow() < Date.parse(ended_at) + OPEN_AFTER_END_MS;
}
