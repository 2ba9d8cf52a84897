import { Users } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../../room/contract";

export const feature: Feature = {
  panels: [
    {
      id: "people",
      order: 90,
      label: "People",
      icon: Users,
      Component: lazy(() => import("./PeoplePanel")),
    },
  ],
  announce: ({ type, payload }, { me }) =>
    type === "role_changed" && payload.user_id === me.user_id
      ? `Your role is now ${payload.role}.`
      : undefined,
};
