import { useRoomState } from "../../room/hooks";
import { Markdown } from "../../ui/markdown/Markdown";
import { CalendarButton } from "./FollowUpActions";
import { WorkshopTimes } from "./WorkshopTimes";

export function About() {
  const workshop = useRoomState((room) => room.workshop);
  return (
    <>
      <div className="row spread">
        <WorkshopTimes workshop={workshop} />
        {workshop.status !== "completed" && <CalendarButton />}
      </div>
      {workshop.description && <Markdown text={workshop.description} />}
    </>
  );
}
