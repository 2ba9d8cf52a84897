import type { AgendaItem, CueKind } from "@atelier/client";
import { ArrowDown, ArrowUp, Pencil, Play, Trash2 } from "lucide-react";
import { useRef } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import type { Labels } from "../../ui/edit/compare";
import { EditNotice } from "../../ui/edit/EditNotice";
import { useEdit } from "../../ui/edit/useEdit";
import { Field, TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { Menu, MenuItem } from "../../ui/Menu";
import { CUES } from "./cues";

const DELETION = {
  title: "Delete this item?",
  body: "Questions that were asked at it stay, under no item.",
  action: "Delete",
};

export default function ItemMenu({ item, index }: { item: AgendaItem; index: number }) {
  const send = useSendCommand();
  const { show } = useDialogs();
  const count = useRoomState(({ agenda }) => agenda.items.length);
  const item_id = item.id;
  const moveTo = (position: number) => send({ type: "agenda_move", item_id, position });
  return (
    <Menu name={`More for ${item.title}`} look={{ small: true }}>
      <MenuItem icon={Play} onSelect={() => send({ type: "agenda_go", item_id })}>
        Go to this item
      </MenuItem>
      <MenuItem icon={Pencil} onSelect={() => show("Edit the item", <ItemForm opened={item} />)}>
        Edit
      </MenuItem>
      {index > 0 && (
        <MenuItem icon={ArrowUp} onSelect={() => moveTo(index - 1)}>
          Move up
        </MenuItem>
      )}
      {index < count - 1 && (
        <MenuItem icon={ArrowDown} onSelect={() => moveTo(index + 1)}>
          Move down
        </MenuItem>
      )}
      <MenuItem
        icon={Trash2}
        danger
        onSelect={() => send({ type: "agenda_delete", item_id }, DELETION)}
      >
        Delete
      </MenuItem>
    </Menu>
  );
}

interface ItemFields {
  title: string;
  minutes: string;
  cue: CueKind | "";
}

const LABELS: Labels<ItemFields> = {
  title: "Title",
  minutes: "Minutes",
  cue: ["Cue", (cue) => (cue ? CUES[cue].word : "None")],
};

function ItemForm({ opened }: { opened: AgendaItem }) {
  const { outbox, storageKey } = useRoom();
  const item =
    useRoomState(({ agenda }) => agenda.items.find(({ id }) => id === opened.id)) ?? opened;
  const button = useRef<HTMLButtonElement>(null);
  const edit = useEdit<ItemFields>({
    key: `${storageKey}:agenda-item:${item.id}`,
    labels: LABELS,
    fields: { title: item.title, minutes: String(item.minutes ?? ""), cue: item.cue ?? "" },
    saved: item,
    async save({ title, minutes, cue }, base_version) {
      const changes = { title, minutes: Number(minutes) || null, cue: cue || null };
      await outbox.request({ type: "agenda_edit", item_id: item.id, base_version, ...changes });
      button.current?.closest("dialog")?.close();
    },
  });
  const { change, run, busy, refusal } = edit;
  const { title, minutes, cue } = edit.values;

  return (
    <Form refusal={refusal} onSubmit={run}>
      <EditNotice edit={edit} />
      <TextField
        label="Title"
        required
        dir="auto"
        error={refusal?.messageFor("title")}
        value={title}
        onChange={(event) => change({ title: event.target.value })}
      />
      <TextField
        label="Length in minutes"
        type="number"
        min={1}
        max={1_440}
        required={cue === "break"}
        error={refusal?.messageFor("minutes")}
        value={minutes}
        onChange={(event) => change({ minutes: event.target.value })}
      />
      <Field label="Cue" hint="It is given when you reach this item.">
        {(control) => (
          <select
            {...control}
            value={cue}
            onChange={(event) => change({ cue: event.target.value as typeof cue })}
          >
            <option value="">None</option>
            {Object.entries(CUES).map(([kind, { word }]) => (
              <option key={kind} value={kind}>
                {word}
              </option>
            ))}
          </select>
        )}
      </Field>
      <div className="row end">
        <Button ref={button} type="submit" variant="primary" busy={busy}>
          Save
        </Button>
      </div>
    </Form>
  );
}
