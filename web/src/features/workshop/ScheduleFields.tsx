import type { Refusal } from "@atelier/client";
import { useMemo, useRef } from "react";
import { Checkbox } from "../../ui/Checkbox";
import { Field, TextField } from "../../ui/Field";
import { formatSpan } from "../../ui/time";
import { endAfterMove, type Reading, readClock, type Schedule, withoutOffset } from "./schedule";
import { viewerZone, zoneChoices } from "./zones";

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
    zone !== viewerZone() && start.instant && end.instant && start.instant < end.instant
      ? `For you: ${formatSpan(start.instant, end.instant)}.`
      : "";

  return (
    <>
      <div className="pair">
        <ClockField
          label="Starts"
          value={value.start_time}
          reading={start}
          error={refusal?.messageFor("start_time")}
          onChange={(start_time) => {
            if (value.start_time) beforeMove.current = value;
            onChange({ start_time, end_time: endAfterMove(beforeMove.current, start_time) });
          }}
        />
        <ClockField
          label="Ends"
          value={value.end_time}
          reading={end}
          error={refusal?.messageFor("end_time")}
          onChange={(end_time) => onChange({ end_time })}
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

interface ClockFieldProps {
  label: string;
  value: string;
  reading: Reading;
  error?: string;
  onChange(clock: string): void;
}

function ClockField({
  label,
  value,
  reading: { remark, second },
  error,
  onChange,
}: ClockFieldProps) {
  const shown = withoutOffset(value);
  return (
    <div className="stack tight">
      <TextField
        label={label}
        type="datetime-local"
        required
        max="9999-12-31T23:59"
        hint={remark}
        error={error}
        value={shown}
        onChange={({ target }) => onChange(target.value)}
      />
      {second && (
        <Checkbox checked={value === second} onChange={(on) => onChange(on ? second : shown)}>
          Use the second {shown.slice(11)}, after the change
        </Checkbox>
      )}
    </div>
  );
}

function zoneOptions(current: string) {
  return zoneChoices(current).map((zone) => (
    <option key={zone} value={zone}>
      {zone.replaceAll("_", " ")}
    </option>
  ));
}
