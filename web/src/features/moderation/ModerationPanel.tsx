import { isClosed, type Sanction, sanctionKey } from "@atelier/client";
import { Lock, LockOpen } from "lucide-react";
import { useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Badge } from "../../ui/states";
import { ModerationLog } from "./ModerationLog";
import css from "./moderation.module.css";

const SLOW_MODES = [0, 10, 30, 60, 300];

export default function ModerationPanel() {
  const closed = useRoomState((room) => isClosed(room.workshop.status));
  const sanctions = useRoomState((room) => room.sanctions);
  return (
    <div className={`stack ${css.panel}`}>
      <h2>Moderation</h2>
      {!closed && <RuleControls />}
      <h3 className="eyebrow">Muted and banned</h3>
      {sanctions.length === 0 ? (
        <p className="muted small">Nobody. Use the menu on a message, or on a name under People.</p>
      ) : (
        <ul className="plain-list" aria-label="Muted and banned">
          {sanctions.map((sanction) => (
            <SanctionRow key={sanctionKey(sanction)} sanction={sanction} closed={closed} />
          ))}
        </ul>
      )}
      <h3 className="eyebrow">Log</h3>
      <ModerationLog />
    </div>
  );
}

function RuleControls() {
  const moderate = useSendCommand();
  const { slow_mode_seconds, locked } = useRoomState((room) => room.rules);
  return (
    <>
      <Field
        label="Slow mode"
        hint="How often an attendee can write. They can always ask for help."
      >
        {(control) => (
          <select
            {...control}
            value={slow_mode_seconds}
            onChange={({ target }) =>
              moderate({ type: "slow_mode_set", seconds: Number(target.value) })
            }
          >
            {[...new Set([...SLOW_MODES, slow_mode_seconds])].map((seconds) => (
              <option key={seconds} value={seconds}>
                {seconds === 0 ? "Off" : `Once in ${seconds} seconds`}
              </option>
            ))}
          </select>
        )}
      </Field>
      <div className={css.row}>
        <p className="small">
          {locked ? "Locked: nobody new can join." : "Anyone with the code can join."}
        </p>
        <Button
          small
          icon={locked ? LockOpen : Lock}
          onClick={() => moderate({ type: locked ? "unlock" : "lock" })}
        >
          {locked ? "Unlock the room" : "Lock the room"}
        </Button>
      </div>
    </>
  );
}

function SanctionRow({ sanction, closed }: { sanction: Sanction; closed: boolean }) {
  const moderate = useSendCommand();
  const { kind, user_id, message_id, name } = sanction;
  return (
    <li className={css.row}>
      <bdi className="truncate">{name ?? "An unnamed author"}</bdi>
      <Badge tone={kind === "ban" ? "bad" : "warn"}>{kind === "ban" ? "Banned" : "Muted"}</Badge>
      {!closed && (
        <Button
          small
          onClick={() =>
            moderate(
              kind === "ban"
                ? { type: "unban", user_id: String(user_id) }
                : { type: "unmute", user_id, message_id },
            )
          }
        >
          {kind === "ban" ? "Unban" : "Unmute"}
        </Button>
      )}
    </li>
  );
}
