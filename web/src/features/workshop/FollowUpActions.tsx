import { CalendarPlus, ChartColumn, Copy, Download } from "lucide-react";
import { isStaff } from "../../client/frames";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button, LinkButton } from "../../ui/Button";
import { download } from "../../ui/download";
import { api } from "../../ui/server";

export function CalendarButton() {
  const { path } = useRoom();
  return (
    <Button small icon={CalendarPlus} onClick={() => download(api.url(`${path}/calendar.ics`))}>
      Add to calendar
    </Button>
  );
}

/** What there is to do with a workshop that is over. */
export function FollowUpActions() {
  const { id, path } = useRoom();
  const role = useRoomState((room) => room.me.role);
  return (
    <div className="row">
      {isStaff(role) && (
        <LinkButton to={`/w/${id}/report`} variant="primary" icon={ChartColumn}>
          See the report
        </LinkButton>
      )}
      <Button icon={Download} onClick={() => download(api.url(`${path}/export`))}>
        Download the notes
      </Button>
      {role === "instructor" && (
        <LinkButton to={`/w/${id}/duplicate`} icon={Copy}>
          Run it again
        </LinkButton>
      )}
    </div>
  );
}
