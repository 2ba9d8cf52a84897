import { isStaff } from "@atelier/client";
import { Shield } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../../room/contract";
import { forStaff } from "../../room/forStaff";
import { Pins } from "./Pins";

export const feature: Feature = {
  panels: [
    {
      id: "moderation",
      order: 95,
      label: "Moderate",
      icon: Shield,
      Component: lazy(() => import("./ModerationPanel")),
      visible: ({ me }) => isStaff(me.role),
    },
  ],
  slots: {
    aboveChat: Pins,
    message: forStaff(() => import("./MessageActions")),
    person: forStaff(() => import("./PersonActions")),
  },
  announce({ type, payload }) {
    if (type !== "mute_changed") return undefined;
    return payload.muted ? "The staff have muted you." : "You can write again.";
  },
};
