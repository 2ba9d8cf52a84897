import type { Http } from "@atelier/client";

export const HEADINGS = ["Name", "Email", "Role", "Team", "Tags"];

export function PersonCells({ person }: { person: Http.RosterPerson }) {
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
