import { isStaff } from "@atelier/client";
import { CalendarPlus, ChartColumn, Copy } from "lucide-react";
import { useRoom, useRoomState } from "../../room/hooks";
import { LinkButton } from "../../ui/Button";
import { DownloadButton } from "../../ui/download";
import { api } from "../../ui/server";

export function CalendarButton() {
  const { workshopId } = useRoom();
  return (
    <DownloadButton
      small
      icon={CalendarPlus}
      url={api.url("workshops/{id}/calendar.ics", { id: workshopId })}
    >
      Add to calendar
    </DownloadButton>
  );
}

/** What there is to do with a workshop that is over. */
export function FollowUpActions() {
  const { workshopId } = useRoom();
  const role = useRoomState((room) => room.me.role);
  return (
    <div className="row">
      {isStaff(role) && (
        <LinkButton to={`/w/${workshopId}/report`} variant="primary" icon={ChartColumn}>
          See the report
        </LinkButton>
      )}
      <DownloadButton url={api.url("workshops/{id}/export", { id: workshopId })}>
        Download the notes
      </DownloadButton>
      {role === "instructor" && (
        <LinkButton to={`/w/${workshopId}/duplicate`} icon={Copy}>
          Run it again
        </LinkButton>
      )}
    </div>
  );
}
