import type { Frame } from "@atelier/client";
import { createContext, use, useEffect, useEffectEvent, useSyncExternalStore } from "react";
import type { RoomState } from "./contract";
import type { Room } from "./room";

/** Provided only once the room has its first snapshot. */
export const RoomContext = createContext<Room | undefined>(undefined);

export function useRoom(): Room {
  const room = use(RoomContext);
  if (!room) throw new Error("This component belongs inside a room");
  return room;
}

/** Renders again when the selected part changes. Select a part; do not build a new object. */
export function useRoomState<Part>(select: (state: RoomState) => Part): Part {
  const { state } = useRoom().store;
  return useSyncExternalStore(state.subscribe, () => select(state.get() as RoomState));
}

/** For what is no part of the room's state: an animation, or a list that was loaded by HTTP. */
export function useFrames(listener: (frame: Frame) => void): void {
  const { store } = useRoom();
  const onFrame = useEffectEvent(listener);
  useEffect(() => store.onFrame((frame) => onFrame(frame)), [store]);
}
