import { useState } from "react";
import { Button } from "../../ui/Button";
import { CopyField } from "../../ui/CopyField";
import { useDialogs } from "../../ui/dialogs";
import { TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { PagedList } from "../../ui/PagedList";
import { Section } from "../../ui/Section";
import { api } from "../../ui/server";
import { LoadingOrFailed } from "../../ui/states";
import { ActionsCell, Table } from "../../ui/Table";
import { formatDate } from "../../ui/time";
import { toastFailure, useAction } from "../../ui/useAction";
import { useFields } from "../../ui/useFields";
import { usePagedQuery } from "../../ui/usePagedQuery";
import { useSignInOptions } from "../account/signIn";

const REVOKING = {
  title: "Revoke this invitation?",
  body: "Its link stops working. Accounts that were made with it stay.",
  action: "Revoke",
};

const loadInvitations = () => api.get("admin/invitations");

export function Invitations() {
  const query = useSignInOptions();
  const options = query.data;
  return (
    <Section title="Sign-up">
      {!options && <LoadingOrFailed query={query} />}
      {options?.sign_up === "invitation" && <Links />}
      {options && options.sign_up !== "invitation" && (
        <p className="muted">
          Sign-up is {options.sign_up}. To hand out invitation links instead, set{" "}
          <code>ATELIER_SIGN_UP=invitation</code>.
        </p>
      )}
    </Section>
  );
}

function Links() {
  const pages = usePagedQuery(["admin/invitations"], loadInvitations);
  const { confirm } = useDialogs();
  const [link, setLink] = useState<{ id: string; url: string }>();
  const { values, bind, reset } = useFields({ note: "", uses: "1" });
  const { run, busy, refusal } = useAction(async () => {
    setLink(
      await api.post("admin/invitations", {
        body: { note: values.note, uses: Number(values.uses) },
      }),
    );
    reset();
    pages.reload();
  });

  async function revoke(id: string) {
    if (!(await confirm(REVOKING))) return;
    await api.delete("admin/invitations/{invitation_id}", { invitation_id: id });
    if (link?.id === id) setLink(undefined);
    pages.reload();
  }

  return (
    <>
      <Form refusal={refusal} onSubmit={run}>
        <div className="pair">
          <TextField
            label="For whom"
            hint="A note for yourself."
            {...bind("note", refusal)}
            required={false}
          />
          <TextField
            label="How many may use it"
            hint="It lasts a week, and is shown once."
            type="number"
            min={1}
            {...bind("uses", refusal)}
          />
        </div>
        <div className="row end">
          <Button type="submit" busy={busy}>
            Make an invitation link
          </Button>
        </div>
      </Form>
      {link && <CopyField label="Invitation link" value={link.url} action="Copy link" />}
      <PagedList pages={pages} empty={<p className="muted small">No invitation is open.</p>}>
        {(invitations) => (
          <Table name="Open invitations" headings={["For", "Uses left", "Expires", "Actions"]}>
            {invitations.map(({ id, note, uses_left, expires_at }) => (
              <tr key={id}>
                <td dir="auto">{note}</td>
                <td>{uses_left}</td>
                <td>{formatDate(expires_at)}</td>
                <ActionsCell>
                  <Button small onClick={() => revoke(id).catch(toastFailure)}>
                    Revoke
                  </Button>
                </ActionsCell>
              </tr>
            ))}
          </Table>
        )}
      </PagedList>
    </>
  );
}
