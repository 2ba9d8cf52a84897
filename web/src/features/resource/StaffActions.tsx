import { isClosed, type Resource } from "@atelier/client";
import { EyeOff, Pencil, Send, Trash2 } from "lucide-react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { Menu, MenuItem } from "../../ui/Menu";
import { toastFailure } from "../../ui/useAction";
import { ResourceForm, WithText } from "./ResourceForm";

export default function StaffActions({ resource }: { resource: Resource }) {
  const { outbox } = useRoom();
  const { show, confirm } = useDialogs();
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  const { kind } = resource;
  const verb = kind === "snippet" || kind === "link" ? "Edit" : "Rename";
  const send = (type: "resource_release" | "resource_withdraw" | "resource_delete") =>
    outbox.request({ type, resource_id: resource.id }).catch(toastFailure);

  function edit() {
    const form = (text?: string) => <ResourceForm kind={kind} resource={resource} text={text} />;
    show(verb, kind === "snippet" ? <WithText resource={resource}>{form}</WithText> : form());
  }

  async function remove() {
    const body = `“${resource.title}” is deleted for everyone. This cannot be undone.`;
    if (await confirm({ title: "Delete this resource?", body, action: "Delete" })) {
      send("resource_delete");
    }
  }

  return (
    <>
      {!resource.released_at && (
        <Button small icon={Send} onClick={() => send("resource_release")}>
          Release
        </Button>
      )}
      <Menu name={`Actions for ${resource.title}`} look={{ small: true }}>
        {!closed && (
          <MenuItem icon={Pencil} onSelect={edit}>
            {verb}
          </MenuItem>
        )}
        {resource.released_at && (
          <MenuItem icon={EyeOff} onSelect={() => send("resource_withdraw")}>
            Take back
          </MenuItem>
        )}
        <MenuItem icon={Trash2} danger onSelect={remove}>
          Delete
        </MenuItem>
      </Menu>
    </>
  );
}
