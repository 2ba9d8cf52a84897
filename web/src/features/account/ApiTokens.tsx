import type { Http } from "@atelier/client";
import { useState } from "react";
import { Button } from "../../ui/Button";
import { CopyField } from "../../ui/CopyField";
import { useDialogs } from "../../ui/dialogs";
import { TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { PagedList } from "../../ui/PagedList";
import { Section } from "../../ui/Section";
import { api } from "../../ui/server";
import { Notice } from "../../ui/states";
import { ActionsCell, Table } from "../../ui/Table";
import { formatDate } from "../../ui/time";
import { toastFailure, useAction } from "../../ui/useAction";
import { useFields } from "../../ui/useFields";
import { usePagedQuery } from "../../ui/usePagedQuery";

const loadTokens = () => api.get("auth/tokens");

export function ApiTokens() {
  const pages = usePagedQuery(["auth/tokens"], loadTokens);
  const { confirm } = useDialogs();
  const [made, setMade] = useState<Http.ApiToken>();
  const { values, bind, reset } = useFields({ name: "", days: "90" });
  const { run, busy, refusal } = useAction(async () => {
    setMade(
      await api.post("auth/tokens", { body: { name: values.name, days: Number(values.days) } }),
    );
    reset();
    pages.reload();
  });

  async function revoke({ id, name }: Http.ApiToken) {
    const body = `Whatever uses “${name}” stops working at once.`;
    if (!(await confirm({ title: "Revoke this token?", body, action: "Revoke" }))) return;
    await api.delete("auth/tokens/{token_id}", { token_id: id });
    if (made?.id === id) setMade(undefined);
    pages.reload();
  }

  return (
    <Section title="API tokens">
      <PagedList
        pages={pages}
        empty={<p className="muted small">None yet. A token lets a script act as you.</p>}
      >
        {(tokens) => (
          <Table name="Your tokens" headings={["Name", "Last used", "Expires", "Actions"]}>
            {tokens.map((token) => (
              <tr key={token.id}>
                <td dir="auto">{token.name}</td>
                <td>{token.used_at ? formatDate(token.used_at) : "Never"}</td>
                <td>{formatDate(token.expires_at)}</td>
                <ActionsCell>
                  <Button small onClick={() => revoke(token).catch(toastFailure)}>
                    Revoke
                  </Button>
                </ActionsCell>
              </tr>
            ))}
          </Table>
        )}
      </PagedList>
      {made?.token && (
        <>
          <CopyField label="New token" value={made.token} action="Copy token" />
          <Notice tone="warn">Copy it now. It is not shown again.</Notice>
        </>
      )}
      <Form refusal={refusal} onSubmit={run}>
        <div className="pair">
          <TextField label="Token name" {...bind("name", refusal)} />
          <TextField
            label="Days until it expires"
            type="number"
            min={1}
            max={365}
            {...bind("days", refusal)}
          />
        </div>
        <div className="row end">
          <Button type="submit" busy={busy}>
            Create token
          </Button>
        </div>
      </Form>
    </Section>
  );
}
