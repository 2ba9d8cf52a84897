import { isClosed, type Team } from "@atelier/client";
import { Pencil, Trash2 } from "lucide-react";
import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Slot } from "../../room/Slot";
import { useDialogs } from "../../ui/dialogs";
import { Menu, MenuItem } from "../../ui/Menu";
import { PanelHeading } from "../../ui/PanelHeading";
import { Segmented } from "../../ui/Segmented";
import { toastFailure } from "../../ui/useAction";
import { TeamForm } from "./forms";
import { MovableMembers } from "./MovableMembers";
import { TeamCall } from "./TeamBanner";
import { TeamChat } from "./TeamChat";
import css from "./team.module.css";

/** One team, as staff look into it. */
export function TeamVisit({ team }: { team: Team }) {
  const { store, outbox } = useRoom();
  const { show, confirm } = useDialogs();
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  const [view, setView] = useState<"chat" | "members">("chat");
  const views = [
    ["chat", "Chat"],
    ["members", `Members (${team.member_count})`],
  ] as const;
  const back = { label: "All teams", go: () => store.update("visitedTeam", () => undefined) };

  async function remove() {
    const body = "Its members will have no team, and lose its chat.";
    if (await confirm({ title: `Delete ${team.name}?`, body, action: "Delete the team" })) {
      await outbox.request({ type: "team_delete", team_id: team.id });
    }
  }

  return (
    <>
      <PanelHeading title={team.name} back={back}>
        <TeamCall team={team} />
        {!closed && (
          <Menu name="Actions for this team" look={{ small: true }}>
            <MenuItem
              icon={Pencil}
              onSelect={() => show("Edit the team", <TeamForm team={team} />)}
            >
              Name and call link
            </MenuItem>
            <MenuItem icon={Trash2} danger onSelect={() => remove().catch(toastFailure)}>
              Delete the team
            </MenuItem>
          </Menu>
        )}
      </PanelHeading>
      <div className={css.top}>
        <div className="row spread">
          <Segmented legend="Show" options={views} value={view} onChange={setView} />
          <Slot of="teamActions" teamId={team.id} />
        </div>
      </div>
      {view === "chat" ? (
        <TeamChat team={team} />
      ) : (
        <div className={css.body}>
          <MovableMembers teamId={team.id} />
        </div>
      )}
    </>
  );
}
