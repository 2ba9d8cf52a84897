import type { Http } from "@atelier/client";
import { CalendarDays } from "lucide-react";
import { formatSpan, offsetAt } from "../../ui/time";
import css from "./workshop.module.css";
import { knownZone } from "./zones";

type Schedule = Pick<Http.Workshop, "start_time" | "end_time" | "time_zone">;

/** The times in the viewer's zone and, where its clocks differ, in the workshop's. */
export function WorkshopTimes({
  workshop: { start_time, end_time, time_zone },
}: {
  workshop: Schedule;
}) {
  const zone = knownZone(time_zone);
  const differs =
    zone && [start_time, end_time].some((time) => offsetAt(time, zone) !== offsetAt(time));
  return (
    <div className={css.when}>
      <CalendarDays size={18} aria-hidden />
      <div>
        <p>
          <time dateTime={start_time}>{formatSpan(start_time, end_time)}</time>
        </p>
        {differs && (
          <p className="muted small">
            In {zone.replaceAll("_", " ")}: {formatSpan(start_time, end_time, zone)}
          </p>
        )}
      </div>
    </div>
  );
}
