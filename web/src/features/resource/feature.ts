import { isStaff } from "@atelier/client";
import { FolderOpen } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../../room/contract";

export const feature: Feature = {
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
