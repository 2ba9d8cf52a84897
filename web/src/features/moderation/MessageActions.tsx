import { type Message, ROOM_CHANNEL } from "@atelier/client";
import { Mic, MicOff, Pin, PinOff, Trash2 } from "lucide-react";
import { useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Menu, MenuItem } from "../../ui/Menu";
import { isMuted } from "./moderation";
import css from "./moderation.module.css";

const DELETION = {
  title: "Delete this message?",
  body: "Its text is erased for everyone, and cannot be brought back.",
  action: "Delete",
};

export default function MessageActions({ message }: { message: Message }) {
  if (message.deleted) return null;
  return (
    <div className={css.actions}>
      <Menu name={`Moderate the message from ${message.sender_name}`} look={{ small: true }}>
        <Items message={message} />
      </Menu>
    </div>
  );
}

function Items({ message }: { message: Message }) {
  const moderate = useSendCommand();
  const pins = useRoomState((room) => room.pins);
  const sanctions = useRoomState((room) => room.sanctions);
  const message_id = message.id;
  const pinned = pins.some(({ id }) => id === message_id);
  const muted = isMuted(sanctions, message.sender_id ?? message_id);
  const forEveryone = [ROOM_CHANNEL, "questions"].includes(message.channel) && !message.audience;
  const byStaff = message.sender_role !== null && message.sender_role !== "attendee";

  return (
    <>
      {forEveryone && (
        <MenuItem
          icon={pinned ? PinOff : Pin}
          onSelect={() => moderate({ type: pinned ? "message_unpin" : "message_pin", message_id })}
        >
          {pinned ? "Unpin" : "Pin"}
        </MenuItem>
      )}
      {!byStaff && (
        <MenuItem
          icon={muted ? Mic : MicOff}
          onSelect={() => moderate({ type: muted ? "unmute" : "mute", message_id })}
        >
          {muted ? "Unmute the author" : "Mute the author"}
        </MenuItem>
      )}
      <MenuItem
        icon={Trash2}
        danger
        onSelect={() => moderate({ type: "message_delete", message_id }, DELETION)}
      >
        Delete
      </MenuItem>
    </>
  );
}
