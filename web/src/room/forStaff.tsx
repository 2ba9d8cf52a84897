import { isClosed, isStaff } from "@atelier/client";
import { type ComponentType, lazy } from "react";
import { useRoomState } from "./hooks";

/** A control that is loaded and shown only for staff, and only while the workshop can change. */
export function forStaff<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  const Control: ComponentType<Props> = lazy(load) as ComponentType<Props>;
  // biome-ignore lint/correctness/noComponentHookFactories: called once, where a feature is declared
  return function ForStaff(props) {
    const shown = useRoomState(
      ({ me, workshop }) => isStaff(me.role) && !isClosed(workshop.status),
    );
    return shown && <Control {...props} />;
  };
}
