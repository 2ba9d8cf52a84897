import type { Http } from "@atelier/client";
import { useMemo, useState } from "react";
import { Button } from "../../ui/Button";
import { Figures } from "../../ui/Figures";
import { Notice } from "../../ui/states";
import { Table } from "../../ui/Table";
import { HEADINGS, PersonCells } from "./people";

const FIRST_ROWS = 20;
const MORE_ROWS = 200;

const rank = (person: Http.RosterPerson) => Number(person.role === "attendee");

/** What an import would do. Staff come first, since a slip there matters most. */
export function Preview({
  outcome: { people, rejected, added, notes, cancelled },
}: {
  outcome: Http.RosterImport;
}) {
  const [shown, setShown] = useState(FIRST_ROWS);
  const staffFirst = useMemo(
    () => [...people].sort((one, other) => rank(one) - rank(other)),
    [people],
  );

  return (
    <>
      <Figures
        of={{ New: added, "Listed already": people.length - added, "Left out": rejected.length }}
      />
      <div className="stack tight">
        {notes.map((note) => (
          <Notice key={note} tone="warn">
            {note}
          </Notice>
        ))}
      </div>
      {rejected.length > 0 && (
        <Table name="Rows left out" headings={["Row", "Why it is left out"]}>
          {rejected.slice(0, shown).map(({ row, reason }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: one row can be refused twice, and none moves
            <tr key={index}>
              <td>{row}</td>
              <td>{reason}</td>
            </tr>
          ))}
        </Table>
      )}
      {cancelled.length > 0 && (
        <Table name="Rows marked as cancelled" headings={["Row", "Email", "Marked as cancelled"]}>
          {cancelled.slice(0, shown).map(({ row, email, mark }) => (
            <tr key={email}>
              <td>{row}</td>
              <td>{email}</td>
              <td dir="auto">{mark}</td>
            </tr>
          ))}
        </Table>
      )}
      <Table name="People in the list" headings={HEADINGS}>
        {staffFirst.slice(0, shown).map((person) => (
          <tr key={person.email}>
            <PersonCells person={person} />
          </tr>
        ))}
      </Table>
      {Math.max(people.length, rejected.length, cancelled.length) > shown && (
        <Button onClick={() => setShown(shown + MORE_ROWS)}>Show more</Button>
      )}
    </>
  );
}
