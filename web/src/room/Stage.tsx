import { Boundary } from "../ui/Boundary";
import type { Activity, RoomState } from "./contract";
import { useRoom, useRoomState } from "./hooks";
import css from "./room.module.css";
import { Slot } from "./Slot";

export function Stage() {
  const activities = useRoom()
    .features.flatMap((feature) => feature.stage ?? [])
    .sort((one, other) => one.order - other.order);
  // Selected as one string, so that the stage renders only when the set changes.
  const shownIds = useRoomState((room) => current(activities, room).join(" ")).split(" ");

  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div className={`stack ${css.activities}`} tabIndex={0}>
        {activities
          .filter(({ id }) => shownIds.includes(id))
          .map(({ id, Component }) => (
            <Boundary key={id}>
              <Component />
            </Boundary>
          ))}
      </div>
      <Slot of="toolbar" />
    </>
  );
}

/** During a rolling update, an older server's snapshot may lack the member that a feature reads. */
function holds(condition: (room: RoomState) => boolean, room: RoomState): boolean {
  try {
    return condition(room);
  } catch {
    return false;
  }
}

function current(activities: Activity[], room: RoomState): string[] {
  const running = activities.filter(({ active }) => active !== "idle" && holds(active, room));
  const shown = running.length > 0 ? running : activities.filter(({ active }) => active === "idle");
  return shown.map(({ id }) => id);
}
