import type { Person } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { Mail, Tag } from "lucide-react";
import { useRoom } from "../../room/hooks";
import type { Room } from "../../room/room";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { EditNotice } from "../../ui/edit/EditNotice";
import { useEdit } from "../../ui/edit/useEdit";
import { TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { MenuItem } from "../../ui/Menu";
import { api } from "../../ui/server";
import { LoadingOrFailed } from "../../ui/states";
import { PRIVATE_TAB } from "./targeted";

export default function PersonItems({ person }: { person: Person }) {
  const room = useRoom();
  const dialogs = useDialogs();

  function write() {
    room.store.update("partner", () => person);
    room.tab.set(PRIVATE_TAB);
  }

  return (
    <>
      <MenuItem icon={Mail} onSelect={write}>
        Write privately
      </MenuItem>
      <MenuItem
        icon={Tag}
        onSelect={() =>
          dialogs.show(`Tags of ${person.name}`, <TagForm room={room} person={person} />)
        }
      >
        Edit tags
      </MenuItem>
    </>
  );
}

function TagForm({ room, person: { user_id } }: { room: Room; person: Person }) {
  const stored = useQuery({
    queryKey: [room.workshopId, "tags", user_id],
    queryFn: () => api.get("workshops/{id}/participants", { id: room.workshopId, user_id }),
  });
  const participant = stored.data?.items[0];
  const edit = useEdit({
    key: `${room.storageKey}:tags:${user_id}`,
    labels: { text: "Tags" },
    fields: { text: participant?.tags.join(", ") ?? "" },
    saved: participant ?? "loading",
    reload: stored.refetch,
    async save({ text }, base_version) {
      const tags = text.split(",").filter((tag) => tag.trim() !== "");
      await room.outbox.request({ type: "tags_set", user_id, tags, base_version });
      document.querySelector<HTMLDialogElement>("dialog:modal")?.close();
    },
  });
  const { run, busy, refusal } = edit;

  if (!stored.data) return <LoadingOrFailed query={stored} />;
  return (
    <Form refusal={refusal} onSubmit={run}>
      <EditNotice edit={edit} />
      <TextField
        label="Tags"
        hint="With commas between them, such as os=windows, beginner. An announcement can go to one tag."
        dir="auto"
        autoFocus
        error={refusal?.messageFor("tags")}
        value={edit.values.text}
        onChange={(event) => edit.change({ text: event.target.value })}
      />
      <Button type="submit" variant="primary" busy={busy}>
        Save
      </Button>
    </Form>
  );
}
