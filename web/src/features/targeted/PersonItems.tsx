import type { Person } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { Mail, Tag } from "lucide-react";
import { useState } from "react";
import { useRoom } from "../../room/hooks";
import type { Room } from "../../room/room";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { MenuItem } from "../../ui/Menu";
import { api } from "../../ui/server";
import { LoadingOrFailed } from "../../ui/states";
import { useAction } from "../../ui/useAction";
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
  const [typed, setTyped] = useState<string>();
  const text = typed ?? stored.data?.items[0]?.tags.join(", ") ?? "";
  const { run, busy, refusal } = useAction(async () => {
    const tags = text.split(",").filter((tag) => tag.trim() !== "");
    await room.outbox.request({ type: "tags_set", user_id, tags });
    document.querySelector<HTMLDialogElement>("dialog:modal")?.close();
  });

  if (!stored.data) return <LoadingOrFailed query={stored} />;
  return (
    <Form refusal={refusal} onSubmit={run}>
      <TextField
        label="Tags"
        hint="With commas between them, such as os=windows, beginner. An announcement can go to one tag."
        dir="auto"
        autoFocus
        error={refusal?.messageFor("tags")}
        value={text}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Button type="submit" variant="primary" busy={busy}>
        Save
      </Button>
    </Form>
  );
}
