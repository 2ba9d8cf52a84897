import type { Frame } from "@atelier/client";
import { Mail } from "lucide-react";
import { lazy } from "react";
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
