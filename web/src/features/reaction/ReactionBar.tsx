import { isClosed, isStaff } from "@atelier/client";
import { useRoomState } from "../../room/hooks";
import { PaceButtons, PaceMeter } from "./PaceFeedback";
import { Reactions } from "./Reactions";
import css from "./reaction.module.css";

export function ReactionBar() {
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  if (closed) return null;
  return (
    <div className={css.bar}>
      <Reactions />
      {staff ? <PaceMeter /> : <PaceButtons />}
    </div>
  );
}
