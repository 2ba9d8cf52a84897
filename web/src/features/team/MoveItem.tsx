import type { Person } from "@atelier/client";
import { Boxes } from "lucide-react";
import { useRoomState } from "../../room/hooks";
import { closeDialog, useDialogs } from "../../ui/dialogs";
import { MenuItem } from "../../ui/Menu";
import { MoveForm } from "./MovableMembers";

export default function MoveItem({ person }: { person: Person }) {
  const dialogs = useDialogs();
  const formed = useRoomState(({ team_setup }) => team_setup.formed);
  if (!formed || person.role !== "attendee") return null;
  const form = <MoveForm userIds={[person.user_id]} onMoved={closeDialog} />;
  return (
    <MenuItem icon={Boxes} onSelect={() => dialogs.show(`Move ${person.name}`, form)}>
      Move to a team
    </MenuItem>
  );
}
