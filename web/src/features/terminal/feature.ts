import { SquareTerminal } from "lucide-react";
import { lazy } from "react";
import { isStaff } from "../../client/frames";
import type { Feature } from "../../room/contract";
import { isClosed } from "../../room/workshop";
import { TERMINAL, threadOf } from "../chat/messages";
import { terminalSlice } from "./terminal";

export const feature: Feature = {
  slices: { terminal: terminalSlice },
  panels: [
    {
      id: "terminal",
      order: 65,
      label: "Terminal",
      icon: SquareTerminal,
      Component: lazy(() => import("./TerminalPanel")),
      visible: ({ me, workshop, terminal, chat }) =>
        threadOf(chat, TERMINAL).messages.length > 0 ||
        (!isClosed(workshop.status) && (terminal.connected || isStaff(me.role))),
      countsAsUnread: ({ type, payload }, { me }) =>
        type === "message" && payload.channel === TERMINAL && !isStaff(me.role),
    },
  ],
};
