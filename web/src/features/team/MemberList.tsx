import type { Http } from "@atelier/client";
import { UserCheck } from "lucide-react";
import { Avatar } from "../../ui/Avatar";
import { PagedList } from "../../ui/PagedList";
import { Empty } from "../../ui/states";
import { useMembers } from "./lists";
import css from "./team.module.css";

/** A team's members, for one of them to read. */
export function MemberList({ teamId }: { teamId: string }) {
  const pages = useMembers(teamId, "", () => false);
  return (
    <PagedList pages={pages} empty={<Empty icon={UserCheck} title="Nobody yet" />}>
      {(members) => (
        <ul className="plain-list" aria-label="Members">
          {members.map((member) => (
            <li key={member.user_id} className={css.member}>
              <MemberName member={member} />
            </li>
          ))}
        </ul>
      )}
    </PagedList>
  );
}

export function MemberName({ member }: { member: Http.TeamMember }) {
  return (
    <>
      <Avatar id={member.user_id} name={member.name} />
      <bdi className="truncate">{member.name}</bdi>
      {!member.online && <span className="muted small">(away)</span>}
    </>
  );
}
