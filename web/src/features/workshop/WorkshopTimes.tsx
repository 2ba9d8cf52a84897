import type { Http } from "@atelier/client";
import { CalendarDays } from "lucide-react";
import { formatSpan, isKnownZone } from "../../ui/time";
import css from "./workshop.module.css";

type Schedule = Pick<Http.Workshop, "start_time" | "end_time" | "time_zone">;

/** The times in the viewer's zone and, where its clocks differ, in the workshop's. */
export function WorkshopTimes({
  workshop: { start_time, end_time, time_zone },
}: {
  workshop: Schedule;
}) {
  const clockIn = (timeZone?: string) => new Date(start_time).toLocaleString("en", { timeZone });
  const differs = isKnownZone(time_zone) && clockIn(time_zone) !== clockIn();
  return (
    <div className={css.when}>
      <CalendarDays size={18} aria-hidden />
      <div>
        <p>
          <time dateTime={start_time}>{formatSpan(start_time, end_time)}</time>
        </p>
        {differs && (
          <p className="muted small">
            In {time_zone.replaceAll("_", " ")}: {formatSpan(start_time, end_time, time_zone)}
          </p>
        )}
      </div>
    </div>
  );
}
