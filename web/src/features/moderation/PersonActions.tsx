import { isStaff, type Person } from "@atelier/client";
import { Ban, DoorOpen, Mic, MicOff } from "lucide-react";
import { useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { MenuItem } from "../../ui/Menu";
import { banWarning, isMuted } from "./moderation";

export default function PersonActions({ person: { user_id, name, role } }: { person: Person }) {
  const moderate = useSendCommand();
  const muted = useRoomState((room) => isMuted(room.sanctions, user_id));
  const instructor = useRoomState(({ me }) => me.role === "instructor");
  if (isStaff(role) && !instructor) return null;

  const removal = {
    title: `Remove ${name}?`,
    body: "They lose their seat, and can come back with the join link.",
    action: "Remove",
  };
  return (
    <>
      {!isStaff(role) && (
        <MenuItem
          icon={muted ? Mic : MicOff}
          onSelect={() => moderate({ type: muted ? "unmute" : "mute", user_id })}
        >
          {muted ? "Unmute" : "Mute"}
        </MenuItem>
      )}
      <MenuItem
        icon={DoorOpen}
        danger
        onSelect={() => moderate({ type: "remove", user_id }, removal)}
      >
        Remove
      </MenuItem>
      <MenuItem
        icon={Ban}
        danger
        onSelect={() => moderate({ type: "ban", user_id }, banWarning(name))}
      >
        Ban
      </MenuItem>
    </>
  );
}
