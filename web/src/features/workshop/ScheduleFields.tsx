import type { Refusal } from "@atelier/client";
import { useMemo, useRef } from "react";
import { Field, TextField } from "../../ui/Field";
import { formatSpan, viewerZone } from "../../ui/time";
import { endAfterMove, readClock, type Schedule } from "./schedule";

interface ScheduleFieldsProps {
  value: Schedule;
  refusal?: Refusal;
  onChange(change: Partial<Schedule>): void;
}

export function ScheduleFields({ value, refusal, onChange }: ScheduleFieldsProps) {
  const zone = value.time_zone;
  const options = useMemo(() => zoneOptions(zone), [zone]);
  const start = readClock(value.start_time, zone);
  const end = readClock(value.end_time, zone);
  // While the start is being typed it passes through blanks, which must not lose the length.
  const beforeMove = useRef(value);

  const yours =
    zone !== viewerZone && start.instant && end.instant && start.instant < end.instant
      ? `For you: ${formatSpan(start.instant, end.instant)}.`
      : "";

  return (
    <>
      <div className="pair">
        <TextField
          label="Starts"
          {...CLOCK_INPUT}
          hint={start.remark}
          error={refusal?.messageFor("start_time")}
          value={value.start_time}
          onChange={({ target }) => {
            if (value.start_time) beforeMove.current = value;
            const end_time = endAfterMove(beforeMove.current, target.value);
            onChange({ start_time: target.value, end_time });
          }}
        />
        <TextField
          label="Ends"
          {...CLOCK_INPUT}
          hint={end.remark}
          error={refusal?.messageFor("end_time")}
          value={value.end_time}
          onChange={({ target }) => onChange({ end_time: target.value })}
        />
      </div>
      <Field
        label="Time zone"
        hint={`Everyone sees the times in their own zone. ${yours}`}
        error={refusal?.messageFor("time_zone")}
      >
        {(control) => (
          <select
            {...control}
            value={zone}
            onChange={({ target }) => onChange({ time_zone: target.value })}
          >
            {options}
          </select>
        )}
      </Field>
    </>
  );
}

const CLOCK_INPUT = { type: "datetime-local", required: true, max: "9999-12-31T23:59" };

function zoneOptions(current: string) {
  const zones = new Set([current, viewerZone, "UTC", ...Intl.supportedValuesOf("timeZone")]);
  return [...zones].sort().map((zone) => (
    <option key={zone} value={zone}>
      {zone.replaceAll("_", " ")}
    </option>
  ));
}
