import { isStaff } from "@atelier/client";
import { useRoomState } from "../../room/hooks";
import { OwnBallots } from "./OwnBallots";
import { PollCard } from "./PollCard";
import css from "./poll.module.css";
import { forTheRoom, onStage } from "./polls";

/** Staff see here what the room sees, so that they can share their screen. */
export default function StagePolls() {
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const shown = onStage(useRoomState(({ polls }) => polls.known));
  return (
    <div className={`stack ${css.onStage}`}>
      {!staff && <OwnBallots polls={shown} />}
      {shown.map((poll) => (
        <PollCard key={poll.id} poll={forTheRoom(poll)} place="stage" />
      ))}
    </div>
  );
}
