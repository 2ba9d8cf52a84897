import { useRoomState } from "../../room/hooks";
import { Markdown } from "../../ui/markdown/Markdown";
import { CalendarButton } from "./Takeaways";
import { When } from "./When";

export function About() {
  const workshop = useRoomState((room) => room.workshop);
  return (
    <>
      <div className="row spread">
        <When workshop={workshop} />
        {workshop.status !== "completed" && <CalendarButton />}
      </div>
      {workshop.description && <Markdown text={workshop.description} />}
    </>
  );
}
