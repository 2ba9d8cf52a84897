import { type Http, isClosed } from "@atelier/client";
import { RefreshCw, Trash2 } from "lucide-react";
import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { RoomScreen } from "../../room/RoomScreen";
import { Button } from "../../ui/Button";
import { CopyButton } from "../../ui/CopyButton";
import { useDialogs } from "../../ui/dialogs";
import { CSV_SEPARATOR, DownloadButton } from "../../ui/download";
import { TextField } from "../../ui/Field";
import { PagedList } from "../../ui/PagedList";
import { Section } from "../../ui/Section";
import { api } from "../../ui/server";
import { ActionsCell, Table } from "../../ui/Table";
import { toastFailure } from "../../ui/useAction";
import { useDebouncedSearch } from "../../ui/useDebouncedSearch";
import { usePagedQuery } from "../../ui/usePagedQuery";
import { Import } from "./Import";
import { HEADINGS, PersonCells } from "./people";
import { RenewLink } from "./RenewLink";

export default function RosterPage() {
  const leads = useRoomState(({ me }) => me.role === "instructor");
  return (
    <RoomScreen title="Roster" refusal={!leads && "The roster is for instructors"}>
      <Roster />
    </RoomScreen>
  );
}

function Roster() {
  const { workshopId } = useRoom();
  const { confirm, show } = useDialogs();
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  const [search, setSearch] = useState("");
  const q = useDebouncedSearch(search);
  const pages = usePagedQuery([workshopId, "roster", q], (cursor?: string) =>
    api.get("workshops/{id}/roster", { id: workshopId, q, cursor }),
  );
  const filled = search !== "" || q !== "" || !!pages.items?.length;

  async function remove({ id, email }: Http.RosterEntry) {
    const body = `The link for ${email} stops working. If they have joined, they keep their seat.`;
    if (!(await confirm({ title: "Take them off the roster?", body, action: "Remove" }))) return;
    await api.delete("workshops/{id}/roster/{entry_id}", { id: workshopId, entry_id: id });
    pages.edit((entries) => entries.filter((entry) => entry.id !== id));
  }

  const renew = (entry: Http.RosterEntry) =>
    show(
      "Renew this link",
      <RenewLink workshopId={workshopId} entry={entry} onSettled={pages.reload} />,
    );
  const links = api.url("workshops/{id}/roster/links.csv", {
    id: workshopId,
    separator: CSV_SEPARATOR,
  });
  return (
    <>
      {!closed && <Import onImported={pages.reload} />}
      <Section
        title="Personal links"
        action={filled && <DownloadButton url={links}>Download all</DownloadButton>}
      >
        {filled && (
          <>
            <p className="muted small">
              Atelier sends no mail, so send each person their own. Whoever has a link can enter as
              that person.
            </p>
            <TextField
              label="Search by name or address"
              type="search"
              value={search}
              onChange={(event) => setSearch(event.target.value)}
            />
          </>
        )}
        <PagedList
          pages={pages}
          empty={<p className="muted">{q ? "Nobody matches." : "Nobody is on the roster yet."}</p>}
        >
          {(entries) => (
            <Table name="People on the roster" headings={[...HEADINGS, "Joined", "Actions"]}>
              {entries.map((entry) => (
                <tr key={entry.id}>
                  <PersonCells person={entry} />
                  <td>{entry.user_id ? "Yes" : "Not yet"}</td>
                  <ActionsCell>
                    <CopyButton
                      small
                      variant="quiet"
                      label="hidden"
                      text={entry.link}
                    >{`Copy the link for ${entry.email}`}</CopyButton>
                    <Button
                      small
                      variant="quiet"
                      label="hidden"
                      icon={RefreshCw}
                      onClick={() => renew(entry)}
                    >{`Renew the link for ${entry.email}`}</Button>
                    <Button
                      small
                      variant="quiet"
                      label="hidden"
                      icon={Trash2}
                      onClick={() => remove(entry).catch(toastFailure)}
                    >{`Remove ${entry.email}`}</Button>
                  </ActionsCell>
                </tr>
              ))}
            </Table>
          )}
        </PagedList>
      </Section>
    </>
  );
}
