import { isClosed, isStaff, TERMINAL_CHANNEL, threadOf } from "@atelier/client";
import { SquareTerminal } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../../room/contract";

export const feature: Feature = {
  panels: [
    {
      id: "terminal",
      order: 65,
      label: "Terminal",
      icon: SquareTerminal,
      Component: lazy(() => import("./TerminalPanel")),
      visible: ({ me, workshop, terminal, chat }) =>
        threadOf(chat, TERMINAL_CHANNEL).messages.length > 0 ||
        (!isClosed(workshop.status) && (terminal.connected || isStaff(me.role))),
      countsAsUnread: ({ type, payload }, { me }) =>
        type === "message" && payload.channel === TERMINAL_CHANNEL && !isStaff(me.role),
    },
  ],
};
