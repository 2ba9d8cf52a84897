import { isStaff } from "@atelier/client";
import { Projector } from "lucide-react";
import { useRoom, useRoomState } from "../../room/hooks";
import { MenuItem } from "../../ui/Menu";
import { siteUrl } from "../../ui/server";

export function OpenProjector() {
  const { workshopId } = useRoom();
  if (!useRoomState(({ me }) => isStaff(me.role))) return null;
  // A window of its own, to drag to the other screen. Without noopener it would get a copy of this
  // tab's unsent commands.
  const show = () =>
    open(siteUrl(`w/${workshopId}/projector`), "_blank", "noopener,width=1280,height=720");
  return (
    <MenuItem icon={Projector} onSelect={show}>
      Open projector view
    </MenuItem>
  );
}
