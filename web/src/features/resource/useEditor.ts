import type { Command, Resource } from "@atelier/client";
import { useRef } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { api } from "../../ui/server";
import { useAction } from "../../ui/useAction";
import { useDraft } from "../../ui/useDraft";

interface Fields {
  title: string;
  content: string;
  language: string;
  url: string;
}

/** A resource being written in a dialog. What was typed outlasts the dialog, until it is saved. */
export function useEditor(kind: Resource["kind"], resource?: Resource, text = "") {
  const { workshopId, storageKey } = useRoom();
  const [changes, setChanges] = useDraft<Partial<Fields>>(
    `${storageKey}:resource:${resource?.id ?? kind}`,
  );
  const inDialog = useRef<HTMLDivElement>(null);
  const now = useRoomState(({ resources }) => resources.find(({ id }) => id === resource?.id));

  const saving = useAction(async (released: boolean) => {
    // Only what was touched is sent, since a text box rewrites line endings.
    const command: Command = resource
      ? { type: "resource_update", resource_id: resource.id, ...changes }
      : { type: "resource_create", kind, released, title: "", ...changes };
    // By HTTP, where too long a text is refused. A socket would be closed for it.
    await api.command(workshopId, command);
    setChanges(undefined);
    inDialog.current?.closest("dialog")?.close();
  });

  const stored: Fields = {
    title: resource?.title ?? "",
    content: text,
    language: resource?.language ?? "",
    url: resource?.url ?? "",
  };
  return {
    ...saving,
    inDialog,
    fields: { ...stored, ...changes },
    change: (change: Partial<Fields>) => setChanges({ ...changes, ...change }),
    /** Undefined while there is nothing to discard. */
    discard: changes && (() => setChanges(undefined)),
    /** Whether someone else has replaced the text since the dialog opened. */
    overtaken: !saving.busy && now?.file_id !== resource?.file_id,
  };
}

export type Editor = ReturnType<typeof useEditor>;
