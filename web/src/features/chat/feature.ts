import { ROOM_CHANNEL } from "@atelier/client";
import { MessagesSquare } from "lucide-react";
import { cannotSpeak } from "../../room/abilities";
import type { Feature } from "../../room/contract";
import { ChatPanel } from "./ChatPanel";
import { LatestAnnouncement } from "./LatestAnnouncement";

export const feature: Feature = {
  drafts: [{ name: "chat", label: "Your message", stranded: cannotSpeak }],
  panels: [
    {
      id: "chat",
      order: 10,
      label: "Chat",
      icon: MessagesSquare,
      Component: ChatPanel,
      countsAsUnread: (frame, { me }) =>
        frame.type === "message" &&
        frame.payload.channel === ROOM_CHANNEL &&
        frame.payload.sender_id !== me.user_id,
    },
  ],
  stage: [{ id: "announcement", order: 10, active: "idle", Component: LatestAnnouncement }],
  announce: ({ type, payload }) =>
    type === "message" && payload.type === "announcement"
      ? `Announcement from ${payload.sender_name}: ${payload.content}`
      : undefined,
};
