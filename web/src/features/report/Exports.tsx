import { isStaff, type RouteRequest } from "@atelier/client";

import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";

import { Checkbox } from "../../ui/Checkbox";
import { CSV_SEPARATOR, DownloadButton } from "../../ui/download";
import { api } from "../../ui/server";

const TABLES = ["Attendance", "Messages", "Polls", "Ballots", "Exercises"];

export default function Exports() {
  const { workshopId } = useRoom();
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const [names, setNames] = useState(false);
  const file = (label: string, query: Omit<RouteRequest<"get", "workshops/{id}/export">, "id">) => (
    <DownloadButton
      key={label}
      small
      url={api.url("workshops/{id}/export", { id: workshopId, ...query })}
    >
      {label}
    </DownloadButton>
  );

  return (
    <>
      <div className="stack tight">
        <p className="muted small">
          The agenda, Q&A, commands, snippets, exercises and poll results, fit to publish.
        </p>
        <div className="row">
          {file("Notes (Markdown)", { format: "md", names })}
          <Checkbox checked={names} onChange={setNames}>
            With names
          </Checkbox>
        </div>
      </div>
      {staff && (
        <div className="stack tight">
          <p className="muted small">Tables for a spreadsheet, as CSV.</p>
          <div className="row">
            {TABLES.map((table) =>
              file(table, { format: "csv", table: table.toLowerCase(), separator: CSV_SEPARATOR }),
            )}
          </div>
        </div>
      )}
      <div className="stack tight">
        <p className="muted small">All that you may see, for a program.</p>
        <div className="row">{file("Everything (JSON)", { format: "json" })}</div>
      </div>
    </>
  );
}
