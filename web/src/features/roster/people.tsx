import type { Role } from "../../client/frames";

export interface Listed {
  email: string;
  name: string | null;
  role: Role;
  team: string | null;
  tags: string[];
}

export const HEADINGS = ["Name", "Email", "Role", "Team", "Tags"];

export function PersonCells({ person }: { person: Listed }) {
  return (
    <>
      <td dir="auto">{person.name ?? <span className="muted">Asked on joining</span>}</td>
      <td>{person.email}</td>
      <td>{person.role === "attendee" ? person.role : <b>{person.role}</b>}</td>
      <td dir="auto">{person.team}</td>
      <td>{person.tags.join(", ")}</td>
    </>
  );
}
