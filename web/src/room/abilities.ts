import { isClosed, isStaff } from "@atelier/client";
import type { RoomState } from "./contract";

export function isOver({ workshop }: RoomState): boolean {
  return isClosed(workshop.status);
}

export function cannotSpeak(room: RoomState): boolean {
  return isOver(room) || (room.muted && !isStaff(room.me.role));
}

export function cannotLead(room: RoomState): boolean {
  return isOver(room) || !isStaff(room.me.role);
}
