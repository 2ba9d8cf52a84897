import type { Http } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Button } from "../../ui/Button";
import { closeDialog, useDialogs } from "../../ui/dialogs";
import { Field, TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { PagedList } from "../../ui/PagedList";
import { Section } from "../../ui/Section";
import { api } from "../../ui/server";
import { LoadingOrFailed } from "../../ui/states";
import { ActionsCell, Table } from "../../ui/Table";
import { formatDate } from "../../ui/time";
import { useAction } from "../../ui/useAction";
import { useDebouncedSearch } from "../../ui/useDebouncedSearch";
import { usePagedQuery } from "../../ui/usePagedQuery";

export const ORPHANS_KEY = ["admin/orphaned-workshops"];

export function OrphanedWorkshops() {
  const { show } = useDialogs();
  const pages = usePagedQuery(ORPHANS_KEY, (cursor?: string) =>
    api.get("admin/orphaned-workshops", { cursor, limit: 50 }),
  );

  function offer({ id, title }: Http.OrphanedWorkshop) {
    function done() {
      closeDialog();
      pages.edit((all) => all.filter((it) => it.id !== id));
    }
    show(`Hand over “${title}”`, <HandOverForm id={id} onDone={done} />);
  }

  return (
    <Section title="Workshops without an instructor">
      <PagedList
        pages={pages}
        empty={<p className="muted">Every workshop has an instructor who can sign in.</p>}
      >
        {(workshops) => (
          <Table name="List of workshops without an instructor" headings={["Workshop", "Actions"]}>
            {workshops.map((workshop) => (
              <tr key={workshop.id}>
                <td>
                  <b dir="auto">{workshop.title}</b>
                  <p className="muted">
                    {formatDate(workshop.start_time)} · Attendees: {workshop.attendees}
                  </p>
                </td>
                <ActionsCell>
                  <Button onClick={() => offer(workshop)}>Hand over</Button>
                </ActionsCell>
              </tr>
            ))}
          </Table>
        )}
      </PagedList>
    </Section>
  );
}

function HandOverForm({ id, onDone }: { id: string; onDone(): void }) {
  const [search, setSearch] = useState("");
  const [chosen, setChosen] = useState("");
  const q = useDebouncedSearch(search);
  const query = useQuery({
    queryKey: ["hand-over/accounts", q],
    queryFn: () => api.get("admin/accounts", { q, limit: 50 }),
  });
  const accounts = query.data?.items.filter((account) => !account.disabled) ?? [];
  const user_id = accounts.some((account) => account.id === chosen) ? chosen : "";
  const { run, busy, refusal } = useAction(async () => {
    await api.post("admin/orphaned-workshops/{id}/hand-over", { id, body: { user_id } });
    onDone();
  });

  return (
    <Form refusal={refusal} onSubmit={run}>
      <TextField
        label="Find an account"
        type="search"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <Field
        label="New instructor"
        hint="They can then read, run, end and delete the workshop."
        error={refusal?.messageFor("user_id")}
      >
        {(control) => (
          <select
            {...control}
            required
            value={user_id}
            onChange={(event) => setChosen(event.target.value)}
          >
            <option value="">Choose an account</option>
            {accounts.map((account) => (
              <option key={account.id} value={account.id}>
                {account.name} {account.email && `(${account.email})`}
              </option>
            ))}
          </select>
        )}
      </Field>
      {query.isError && <LoadingOrFailed query={query} />}
      <Button type="submit" variant="primary" busy={busy}>
        Make instructor
      </Button>
    </Form>
  );
}
