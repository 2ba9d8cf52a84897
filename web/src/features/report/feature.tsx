import { isStaff } from "@atelier/client";
import { ChartColumn, Download } from "lucide-react";
import { lazy } from "react";
import { useLocation } from "wouter";
import type { Feature } from "../../room/contract";
import { useRoom, useRoomState } from "../../room/hooks";
import { useDialogs } from "../../ui/dialogs";
import { MenuItem } from "../../ui/Menu";

const Exports = lazy(() => import("./Exports"));

function ReportItems() {
  const { workshopId } = useRoom();
  const { show } = useDialogs();
  const [, navigate] = useLocation();
  const staff = useRoomState(({ me }) => isStaff(me.role));
  return (
    <>
      {staff && (
        <MenuItem icon={ChartColumn} onSelect={() => navigate(`/w/${workshopId}/report`)}>
          Report
        </MenuItem>
      )}
      <MenuItem icon={Download} onSelect={() => show("Export", <Exports />)}>
        Export
      </MenuItem>
    </>
  );
}

export const feature: Feature = {
  screens: { report: lazy(() => import("./ReportPage")) },
  slots: { menu: ReportItems },
};
