import { BookUser } from "lucide-react";
import { lazy } from "react";
import { useLocation } from "wouter";
import type { Feature } from "../../room/contract";
import { useRoom, useRoomState } from "../../room/hooks";
import { MenuItem } from "../../ui/Menu";

function RosterItem() {
  const { workshopId } = useRoom();
  const [, navigate] = useLocation();
  return (
    useRoomState(({ me }) => me.role === "instructor") && (
      <MenuItem icon={BookUser} onSelect={() => navigate(`/w/${workshopId}/roster`)}>
        Roster
      </MenuItem>
    )
  );
}

export const feature: Feature = {
  screens: { roster: lazy(() => import("./RosterPage")) },
  slots: { menu: RosterItem },
};
