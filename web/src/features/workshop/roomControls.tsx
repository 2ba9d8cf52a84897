import { isClosed, isStaff } from "@atelier/client";
import { DoorOpen, Info, UserPlus } from "lucide-react";
import { useLocation } from "wouter";
import type { RoomState } from "../../room/contract";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { MenuItem } from "../../ui/Menu";
import { api } from "../../ui/server";
import { toastFailure } from "../../ui/useAction";
import { useMediaQuery } from "../../ui/useMediaQuery";
import { About } from "./About";
import { CallButton } from "./CallButton";
import { StatusBadge } from "./StatusBadge";
import { InstructorItems, Invite, LifecycleButtons } from "./staff";

const LEAVING = {
  title: "Leave this workshop?",
  body: "You give up your seat and need the join link to return. To step away, just close the tab.",
  action: "Leave",
};

const canInvite = ({ me, workshop }: RoomState) => isStaff(me.role) && !isClosed(workshop.status);
const leads = ({ me }: RoomState) => me.role === "instructor";

export function RoomStatus() {
  return <StatusBadge status={useRoomState((room) => room.workshop.status)} />;
}

export function HeaderActions() {
  const { show } = useDialogs();
  const roomy = useMediaQuery("(width >= 36rem)");
  const inviting = useRoomState(canInvite);
  const instructor = useRoomState(leads);
  return (
    <>
      <CallButton variant="quiet" label="wide" />
      {inviting && roomy && (
        <Button
          variant="quiet"
          icon={UserPlus}
          label="wide"
          onClick={() => show("Invite people", <Invite />)}
        >
          Invite
        </Button>
      )}
      {instructor && <LifecycleButtons />}
    </>
  );
}

export function MenuItems() {
  const { workshopId } = useRoom();
  const { show, confirm } = useDialogs();
  const [, navigate] = useLocation();
  const { title, status } = useRoomState((room) => room.workshop);
  const inviting = useRoomState(canInvite);
  const instructor = useRoomState(leads);

  async function leave() {
    if (!(await confirm(LEAVING))) return;
    await api.post("workshops/{id}/leave", { id: workshopId });
    navigate("/");
  }

  return (
    <>
      <MenuItem icon={Info} onSelect={() => show(title, <About />)}>
        About this workshop
      </MenuItem>
      {inviting && (
        <MenuItem icon={UserPlus} onSelect={() => show("Invite people", <Invite />)}>
          Invite people
        </MenuItem>
      )}
      {instructor && <InstructorItems />}
      {!isClosed(status) && (
        <MenuItem icon={DoorOpen} onSelect={() => leave().catch(toastFailure)}>
          Leave workshop
        </MenuItem>
      )}
    </>
  );
}
