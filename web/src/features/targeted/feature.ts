import type { Frame } from "@atelier/client";
import { Mail } from "lucide-react";
import { lazy } from "react";
import { cannotLead, isOver } from "../../room/abilities";
import type { Feature, RoomState } from "../../room/contract";
import { forStaff } from "../../room/forStaff";
import { NoticeBanner } from "./NoticeBanner";
import { NoticeItem } from "./NoticeItem";
import { noticeSlice, PRIVATE_TAB, partnerSlice } from "./targeted";

function countsAsUnread({ type, payload }: Frame, { me }: RoomState): boolean {
  return (
    type === "message" &&
    ["staff_message", "direct_message"].includes(payload.type) &&
    payload.sender_id !== me.user_id
  );
}

export const feature: Feature = {
  siteMenu: [{ id: "notice", order: 30, Component: NoticeItem }],
  slices: { partner: partnerSlice, notice: noticeSlice },
  drafts: [
    {
      name: "direct",
      label: "Your private message",
      stranded: (room, id) => (id === room.me.user_id ? isOver(room) : cannotLead(room)),
    },
    { name: "staff", label: "Your message to the staff", stranded: cannotLead },
  ],
  panels: [
    {
      id: PRIVATE_TAB,
      order: 80,
      label: "Private",
      icon: Mail,
      Component: lazy(() => import("./PrivatePanel")),
      countsAsUnread,
    },
  ],
  slots: { banner: NoticeBanner, person: forStaff(() => import("./PersonItems")) },
  announce(frame, room) {
    if (frame.type === "notice") return `Notice: ${frame.payload.content}`;
    return room.me.role === "attendee" && countsAsUnread(frame, room)
      ? "The staff have sent you a private message."
      : undefined;
  },
};
