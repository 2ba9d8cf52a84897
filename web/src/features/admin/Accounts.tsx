import type { Http } from "@atelier/client";
import { useQueryClient } from "@tanstack/react-query";
import { KeyRound, UserCheck, UserX } from "lucide-react";
import { useState } from "react";
import { CopyField } from "../../ui/CopyField";
import { useDialogs } from "../../ui/dialogs";
import { TextField } from "../../ui/Field";
import { Menu, MenuItem } from "../../ui/Menu";
import { PagedList } from "../../ui/PagedList";
import { Section } from "../../ui/Section";
import { api } from "../../ui/server";
import { Badge } from "../../ui/states";
import { ActionsCell, Table } from "../../ui/Table";
import { formatDate } from "../../ui/time";
import { toastFailure } from "../../ui/useAction";
import { useDebouncedSearch } from "../../ui/useDebouncedSearch";
import { usePagedQuery } from "../../ui/usePagedQuery";

import { ORPHANS_KEY } from "./OrphanedWorkshops";

export function Accounts() {
  const [search, setSearch] = useState("");
  const q = useDebouncedSearch(search);
  const pages = usePagedQuery(["admin/accounts", q], (cursor?: string) =>
    api.get("admin/accounts", { q, cursor, limit: 50 }),
  );
  const replace = (changed: Http.Account) =>
    pages.edit((all) => all.map((it) => (it.id === changed.id ? changed : it)));

  return (
    <Section title="Accounts">
      <TextField
        label="Search by name or address"
        type="search"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <PagedList pages={pages} empty={<p className="muted">No account matches.</p>}>
        {(accounts) => (
          <Table name="List of accounts" headings={["Account", "Since", "Actions"]}>
            {accounts.map((account) => (
              <Row key={account.id} account={account} onChange={replace} />
            ))}
          </Table>
        )}
      </PagedList>
    </Section>
  );
}

function Row({
  account,
  onChange,
}: {
  account: Http.Account;
  onChange(account: Http.Account): void;
}) {
  const { show, confirm } = useDialogs();
  const queries = useQueryClient();
  const user_id = account.id;

  async function toggle() {
    const question = {
      title: `Disable ${account.name}?`,
      body: "They are signed out everywhere and their API tokens end. Their workshops stay, and you can hand those over.",
      action: "Disable",
    };
    if (!account.disabled && !(await confirm(question))) return;
    await api.post(`admin/accounts/{user_id}/${account.disabled ? "enable" : "disable"}`, {
      user_id,
    });
    onChange({ ...account, disabled: !account.disabled });
    await queries.invalidateQueries({ queryKey: ORPHANS_KEY });
  }

  async function showResetLink() {
    const { url } = await api.post("admin/accounts/{user_id}/reset-link", { user_id });
    show(
      "Password reset link",
      <>
        <p>
          Send it to <bdi>{account.email}</bdi> yourself. It works once, for a day.
        </p>
        <CopyField label="Reset link" value={url} action="Copy link" />
      </>,
    );
  }

  return (
    <tr>
      <td>
        <p className="row">
          <b dir="auto">{account.name}</b>
          {account.admin && <Badge tone="accent">Admin</Badge>}
          {account.sso && <Badge>Single sign-on</Badge>}
          {account.disabled && <Badge tone="bad">Disabled</Badge>}
        </p>
        <p className="muted">{account.email}</p>
      </td>
      <td>{formatDate(account.created_at)}</td>
      <ActionsCell>
        <Menu name={`Actions for ${account.name}`}>
          {!account.sso && (
            <MenuItem icon={KeyRound} onSelect={() => showResetLink().catch(toastFailure)}>
              Make a reset link
            </MenuItem>
          )}
          <MenuItem
            icon={account.disabled ? UserCheck : UserX}
            danger={!account.disabled}
            onSelect={() => toggle().catch(toastFailure)}
          >
            {account.disabled ? "Enable account" : "Disable account"}
          </MenuItem>
        </Menu>
      </ActionsCell>
    </tr>
  );
}
