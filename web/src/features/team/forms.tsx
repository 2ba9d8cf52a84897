import type { Command, Refusal, Team, TeamPlacement } from "@atelier/client";
import { type ReactNode, useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Checkbox } from "../../ui/Checkbox";
import { closeDialog } from "../../ui/dialogs";
import { EditNotice } from "../../ui/edit/EditNotice";
import { useEdit } from "../../ui/edit/useEdit";
import { Field, TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { Segmented } from "../../ui/Segmented";
import { useCodeOffer } from "../../ui/typed/useCodeOffer";
import { useAction } from "../../ui/useAction";
import { useDraft } from "../../ui/useDraft";

const WAYS = [
  ["random", "At random"],
  ["manual", "By hand"],
  ["choice", "They choose"],
] as const;

const PLACEMENTS: Record<TeamPlacement, string> = {
  automatic: "Go to the smallest team",
  choice: "Choose a team",
  manual: "Wait for the staff to place them",
};

interface CommandFormProps {
  command: Command;
  action: string;
  onDone?(): void;
  children(refusal: Refusal | undefined): ReactNode;
}

function CommandForm({ command, action, onDone, children }: CommandFormProps) {
  const { outbox } = useRoom();
  const { run, busy, refusal } = useAction(async () => {
    await outbox.request(command);
    onDone?.();
    closeDialog();
  });
  return (
    <Form refusal={refusal} onSubmit={run}>
      {children(refusal)}
      <Button type="submit" variant="primary" busy={busy}>
        {action}
      </Button>
    </Form>
  );
}

export function MakeTeamsForm() {
  const replacing = useRoomState(({ team_setup }) => team_setup.formed);
  const [way, setWay] = useState<(typeof WAYS)[number][0]>("random");
  const [size, setSize] = useState("4");
  const [count, setCount] = useState("4");
  const [online_only, setOnlineOnly] = useState(false);
  const [call_url, setCallUrl] = useState("");
  const command: Command =
    way === "random"
      ? { type: "teams_shuffle", size: Number(size), online_only, call_url }
      : {
          type: "teams_reset",
          count: Number(count),
          call_url,
          placement: way,
          size: way === "choice" && size ? Number(size) : null,
        };
  return (
    <CommandForm command={command} action={replacing ? "Replace the teams" : "Make the teams"}>
      {(refusal) => (
        <>
          <Segmented legend="How" options={WAYS} value={way} onChange={setWay} />
          {way !== "random" && (
            <TextField
              label="Number of teams"
              type="number"
              required
              min={1}
              max={1000}
              error={refusal?.messageFor("count")}
              value={count}
              onChange={(event) => setCount(event.target.value)}
            />
          )}
          {way !== "manual" && (
            <TextField
              label={way === "random" ? "People in each" : "Most people in each (optional)"}
              type="number"
              required={way === "random"}
              min={2}
              error={refusal?.messageFor("size")}
              value={size}
              onChange={(event) => setSize(event.target.value)}
            />
          )}
          {way === "random" && (
            <Checkbox checked={online_only} onChange={setOnlineOnly}>
              Only those who are here now
            </Checkbox>
          )}
          <TextField
            label="Call link (optional)"
            hint="{n} becomes the team's number: https://example.org/call-{n}"
            inputMode="url"
            error={refusal?.messageFor("call_url")}
            value={call_url}
            onChange={(event) => setCallUrl(event.target.value)}
          />
          {replacing && (
            <p className="small">
              <strong>This deletes the present teams.</strong> Their members lose their chats.
            </p>
          )}
        </>
      )}
    </CommandForm>
  );
}

/** Without a team, it adds one. */
export function TeamForm({ team: opened }: { team?: Team }) {
  const { outbox, storageKey } = useRoom();
  const team = useRoomState(({ teams }) => teams.find(({ id }) => id === opened?.id)) ?? opened;
  const edit = useEdit({
    key: `${storageKey}:team-form:${team?.id ?? "new"}`,
    labels: { name: "Name", call_url: "Call link" },
    fields: { name: team?.name ?? "", call_url: team?.call_url ?? "" },
    saved: team,
    async save({ name, call_url }, base_version) {
      const command: Command = team
        ? { type: "team_update", team_id: team.id, name, call_url, base_version }
        : { type: "team_create", name: name || null, call_url };
      await outbox.request(command);
      closeDialog();
    },
  });
  const { change, refusal } = edit;
  const { name, call_url } = edit.values;
  return (
    <Form refusal={refusal} onSubmit={edit.run}>
      <EditNotice edit={edit} />
      <TextField
        label={team ? "Name" : "Name (optional)"}
        dir="auto"
        error={refusal?.messageFor("name")}
        value={name}
        onChange={(event) => change({ name: event.target.value })}
      />
      <TextField
        label="Call link (optional)"
        hint="Only this team and the staff see it."
        inputMode="url"
        error={refusal?.messageFor("call_url")}
        value={call_url}
        onChange={(event) => change({ call_url: event.target.value })}
      />
      <Button type="submit" variant="primary" busy={edit.busy}>
        {team ? "Save" : "Add the team"}
      </Button>
    </Form>
  );
}

export function PlacementForm() {
  const { outbox, storageKey } = useRoom();
  const setup = useRoomState((room) => room.team_setup);
  const edit = useEdit<{ placement: TeamPlacement; size: string }>({
    key: `${storageKey}:team-rules`,
    labels: {
      placement: ["People who join later", (value) => PLACEMENTS[value]],
      size: "Team size",
    },
    fields: { placement: setup.placement, size: String(setup.size ?? "") },
    saved: setup,
    async save({ placement, size }, base_version) {
      await outbox.request({
        type: "teams_configure",
        placement,
        size: size ? Number(size) : null,
        base_version,
      });
      closeDialog();
    },
  });
  const { change, refusal } = edit;
  const { placement, size } = edit.values;
  return (
    <Form refusal={refusal} onSubmit={edit.run}>
      <EditNotice edit={edit} />
      <Field label="People who join later">
        {(control) => (
          <select
            {...control}
            value={placement}
            onChange={(event) => change({ placement: event.target.value as TeamPlacement })}
          >
            {Object.entries(PLACEMENTS).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        )}
      </Field>
      {placement !== "manual" && (
        <TextField
          label="Team size (optional)"
          hint={
            placement === "choice"
              ? "A team of this size is full. Anyone can change to a team that is not."
              : "Once every team is over this size, a new one opens."
          }
          type="number"
          min={2}
          error={refusal?.messageFor("size")}
          value={size}
          onChange={(event) => change({ size: event.target.value })}
        />
      )}
      <Button type="submit" variant="primary" busy={edit.busy}>
        Save
      </Button>
    </Form>
  );
}

export function BroadcastForm() {
  const [content = "", setContent] = useDraft<string>(`${useRoom().storageKey}:teams`);
  const { onPaste, offer } = useCodeOffer(content, setContent);
  return (
    <CommandForm
      command={{ type: "teams_broadcast", content }}
      action="Send to all teams"
      onDone={() => setContent(undefined)}
    >
      {(refusal) => (
        <>
          <Field
            label="What to tell them"
            hint="It stays above every team's chat, and is an announcement in the main chat too."
            error={refusal?.messageFor("content")}
          >
            {(control) => (
              <textarea
                {...control}
                rows={3}
                dir="auto"
                value={content}
                onChange={(event) => setContent(event.target.value)}
                onPaste={onPaste}
              />
            )}
          </Field>
          {offer}
        </>
      )}
    </CommandForm>
  );
}
