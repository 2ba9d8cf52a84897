import { isStaff } from "@atelier/client";
import { useFrames, useRoom, useRoomState } from "./hooks";
import { STAGE_TAB } from "./store";

/** Turns an attendee's narrow screen to the stage for a new task, unless they are in mid-sentence. */
export function useSwitchToStage(wide: boolean): void {
  const { features, tab } = useRoom();
  const staff = useRoomState(({ me }) => isStaff(me.role));
  useFrames((frame) => {
    if (wide || staff || tab.get() === STAGE_TAB) return;
    if (
      !features.some(({ stage }) => stage?.some(({ switchesToStage }) => switchesToStage?.(frame)))
    )
      return;
    const focused = document.activeElement;
    if (focused?.matches(":is(textarea, input[placeholder]):not(:placeholder-shown), dialog *"))
      return;
    tab.set(STAGE_TAB);
    // The panel that had the keyboard is about to be inert.
    document.getElementById(`tab-${STAGE_TAB}`)?.focus();
  });
}
