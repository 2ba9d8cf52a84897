import { isStaff } from "@atelier/client";
import { FolderOpen } from "lucide-react";
import { lazy } from "react";
import { cannotLead } from "../../room/abilities";
import type { Feature } from "../../room/contract";
import type { ResourceFields } from "./useEditor";

export const feature: Feature = {
  drafts: [
    {
      name: "resource",
      label: "Your resource",
      // A new one is kept under its kind.
      stranded: (room, id) =>
        cannotLead(room) ||
        !["snippet", "link", "markdown", ...room.resources.map((each) => each.id)].includes(id),
      texts: ({ title, url, content }: Partial<ResourceFields>) => [title, url, content],
    },
  ],
  panels: [
    {
      id: "resources",
      order: 40,
      label: "Resources",
      icon: FolderOpen,
      Component: lazy(() => import("./ResourcesPanel")),
      countsAsUnread: ({ type, payload }, { me }) =>
        type === "resource_released" && !("erased" in payload) && !isStaff(me.role),
    },
  ],
  announce: ({ type, payload }) =>
    type === "resource_released" && "title" in payload
      ? `New in Resources: ${payload.title}`
      : undefined,
};
