import { isClosed } from "@atelier/client";
import { UserCheck } from "lucide-react";
import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { toast } from "../../ui/notifications";
import { PagedList } from "../../ui/PagedList";
import { Empty } from "../../ui/states";
import { useAction } from "../../ui/useAction";
import { useMembers } from "./lists";
import { MemberName } from "./MemberList";
import css from "./team.module.css";
import { changesTeams } from "./teams";

/** A team's members, or without a team those who have none, for staff to tick and move. */
export function MovableMembers({ teamId, search = "" }: { teamId?: string; search?: string }) {
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  const pages = useMembers(
    teamId,
    search,
    (frame) => changesTeams(frame) || frame.type === "user_joined" || frame.type === "user_left",
  );
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const tick = (id: string, on: boolean) =>
    setTicked(on ? [...ticked, id] : ticked.filter((other) => other !== id));

  function moved() {
    pages.edit((all) => all.filter(({ user_id }) => !ticked.includes(user_id)));
    setTicked([]);
  }

  const none = search ? "Nobody found" : teamId ? "Nobody is in this team" : "Everyone has a team";
  return (
    <>
      <PagedList pages={pages} empty={<Empty icon={UserCheck} title={none} />}>
        {(members) => (
          <fieldset aria-label="People to move" disabled={closed}>
            {members.map((member) => (
              <label key={member.user_id} className={css.member}>
                <input
                  type="checkbox"
                  checked={ticked.includes(member.user_id)}
                  onChange={(event) => tick(member.user_id, event.target.checked)}
                />
                <MemberName member={member} />
              </label>
            ))}
          </fieldset>
        )}
      </PagedList>
      {ticked.length > 0 && (
        <div className={css.moveBar}>
          <MoveForm userIds={ticked} from={teamId ?? ""} onMoved={moved} />
        </div>
      )}
    </>
  );
}

interface MoveFormProps {
  userIds: readonly string[];
  /** The team not to offer, where "" is none. */
  from?: string;
  onMoved(): void;
}

export function MoveForm({ userIds, from, onMoved }: MoveFormProps) {
  const { outbox } = useRoom();
  const teams = useRoomState((room) => room.teams);
  const options = [
    ...teams.map(({ id, name, member_count }) => ({ id, label: `${name} (${member_count})` })),
    { id: "", label: "No team" },
  ].filter(({ id }) => id !== from);
  const [chosen, setChosen] = useState<string>();
  const to = (options.find(({ id }) => id === chosen) ?? options[0])?.id;
  const people = userIds.length === 1 ? "1 person" : `${userIds.length} people`;
  const { run, busy, refusal } = useAction(async () => {
    await outbox.request({ type: "team_assign", user_ids: [...userIds], team_id: to || null });
    toast(`Moved ${people}.`);
    onMoved();
  });
  return (
    <Form refusal={refusal} onSubmit={run}>
      <div className={css.move}>
        <Field label={`Move ${people} to`}>
          {(control) => (
            <select {...control} value={to} onChange={(event) => setChosen(event.target.value)}>
              {options.map(({ id, label }) => (
                <option key={id} value={id}>
                  {label}
                </option>
              ))}
            </select>
          )}
        </Field>
        <Button type="submit" variant="primary" busy={busy}>
          Move
        </Button>
      </div>
    </Form>
  );
}
