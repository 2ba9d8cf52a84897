import { isClosed, type Person, type Role } from "@atelier/client";
import { GraduationCap, ShieldCheck, User } from "lucide-react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Slot } from "../../room/Slot";
import { Avatar } from "../../ui/Avatar";
import { useDialogs } from "../../ui/dialogs";
import { Menu, MenuItem } from "../../ui/Menu";
import { announce } from "../../ui/notifications";
import { RoleBadge } from "../../ui/RoleBadge";
import { toastFailure } from "../../ui/useAction";
import css from "./people.module.css";

export type Listed = Person & { online?: boolean; left_at?: string | null };

const ROLES = [
  ["instructor", GraduationCap],
  ["moderator", ShieldCheck],
  ["attendee", User],
] as const;

export function PersonList({ people }: { people: readonly Listed[] }) {
  const me = useRoomState((room) => room.me);
  const closed = useRoomState((room) => isClosed(room.workshop.status));
  const setsRoles = me.role === "instructor" && !closed;
  const othersAct = useRoom().features.some((feature) => feature.slots?.person);
  const actsOnOthers = othersAct && me.role !== "attendee" && !closed;

  return (
    <ul className="plain-list" aria-label="Participants">
      {people.map((person) => {
        const mine = person.user_id === me.user_id;
        const note =
          (mine && "you") || (person.left_at && "left") || (person.online === false && "away");
        return (
          <li key={person.user_id} className={css.person}>
            <Avatar id={person.user_id} name={person.name} />
            <span className={css.name}>
              <bdi className="truncate">{person.name}</bdi>
              {note && <span className="muted small">({note})</span>}
            </span>
            <RoleBadge of={person.role} />
            {!person.left_at && (setsRoles || (actsOnOthers && !mine)) && (
              <Menu name={`Actions for ${person.name}`} look={{ small: true }}>
                {setsRoles && <RoleItems person={person} mine={mine} />}
                {!mine && <Slot of="person" person={person} />}
              </Menu>
            )}
          </li>
        );
      })}
    </ul>
  );
}

function RoleItems({ person, mine }: { person: Person; mine: boolean }) {
  const { outbox } = useRoom();
  const { confirm } = useDialogs();

  async function setRole(role: Role) {
    const warning = warningFor(person, role, mine);
    if (warning && !(await confirm(warning))) return;
    await outbox.request({ type: "role_set", user_id: person.user_id, role });
    if (!mine) announce(`${person.name} is now ${role}.`);
  }

  return ROLES.filter(([role]) => role !== person.role).map(([role, icon]) => (
    <MenuItem key={role} icon={icon} onSelect={() => setRole(role).catch(toastFailure)}>
      Make {role}
    </MenuItem>
  ));
}

/** Only for the changes that the instructor may be unable to undo. */
function warningFor(person: Person, role: Role, mine: boolean) {
  if (mine) {
    return {
      title: "Step down as instructor?",
      body: "Only another instructor can give you the role back.",
      action: "Step down",
    };
  }
  if (role !== "instructor") return undefined;
  return {
    title: `Make ${person.name} an instructor?`,
    body: "An instructor can end or delete the workshop and change anyone's role, yours too.",
    action: "Make instructor",
  };
}
