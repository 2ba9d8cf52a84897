import type { Command, Resource } from "@atelier/client";
import { useRef, useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { changesIn } from "../../ui/edit/compare";
import { useEdit } from "../../ui/edit/useEdit";
import { api } from "../../ui/server";
import { useText } from "./files";

export interface ResourceFields {
  title: string;
  content: string;
  language: string;
  url: string;
}

const LABELS = { title: "Title", content: "Text", language: "Language", url: "Address" };

/** A resource being written in a dialog. What was typed outlasts the dialog, until it is saved. */
export function useEditor(kind: Resource["kind"], opened?: Resource, openedText = "") {
  const { workshopId, storageKey } = useRoom();
  const inDialog = useRef<HTMLDivElement>(null);
  const { resource, text, reload } = useLatest(opened, openedText);
  const fields: ResourceFields = {
    title: resource?.title ?? "",
    content: text,
    language: resource?.language ?? "",
    url: resource?.url ?? "",
  };

  const edit = useEdit({
    key: `${storageKey}:resource:${resource?.id ?? kind}`,
    labels: LABELS,
    fields,
    saved: resource,
    reload,
    async save(values, base_version, released: boolean) {
      // Only what was touched is sent, since a text box rewrites line endings.
      const changes = changesIn(LABELS, fields, values);
      const command: Command = resource
        ? { type: "resource_update", resource_id: resource.id, base_version, ...changes }
        : { type: "resource_create", kind, released, title: "", ...changes };
      // By HTTP, where too long a text is refused. A socket would be closed for it.
      await api.command(workshopId, command);
      inDialog.current?.closest("dialog")?.close();
    },
  });
  return { ...edit, inDialog };
}

/** The newest version whose text is here. One that is deleted stays as it was. */
function useLatest(opened: Resource | undefined, openedText: string) {
  const [latest, setLatest] = useState({ resource: opened, text: openedText });
  const now = useRoomState(({ resources }) => resources.find(({ id }) => id === opened?.id));
  const rewritten = now?.file_id !== latest.resource?.file_id ? now : undefined;
  const query = useText(rewritten);
  const text = rewritten ? query.text : latest.text;
  if (now && now !== latest.resource && text !== undefined) setLatest({ resource: now, text });
  return { ...latest, reload: async () => query.error && query.refetch() };
}

export type Editor = ReturnType<typeof useEditor>;
