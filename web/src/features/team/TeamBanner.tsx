import { isClosed, isStaff, type Team } from "@atelier/client";
import { Video } from "lucide-react";
import { useEffect, useRef } from "react";
import { useFrames, useRoom, useRoomState } from "../../room/hooks";
import { STAGE_TAB } from "../../room/store";
import { Button, ExternalButton } from "../../ui/Button";
import { toast } from "../../ui/notifications";
import { Notice } from "../../ui/states";
import { toastFailure } from "../../ui/useAction";
import { CallButton } from "../workshop/CallButton";
import css from "./team.module.css";
import { TEAM_TAB } from "./teams";

/** Says where people should be just now, whatever tab they have open. */
export function TeamBanner() {
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  if (closed) return null;
  return staff ? <ForStaff /> : <ForAttendee />;
}

export function TeamCall({ team }: { team: Team | undefined }) {
  if (!team?.call_url) return null;
  return (
    <ExternalButton href={team.call_url} icon={Video} small>
      Team call
    </ExternalButton>
  );
}

function ForStaff() {
  const { outbox } = useRoom();
  if (!useRoomState(({ team_setup }) => team_setup.breakout)) return null;
  const recall = (
    <div className={css.bannerActions}>
      <Button small onClick={() => outbox.request({ type: "teams_recall" }).catch(toastFailure)}>
        Call everyone back
      </Button>
    </div>
  );
  return (
    <Notice tone="accent" action={recall}>
      People are in their teams.
    </Notice>
  );
}

function ForAttendee() {
  const { store, tab } = useRoom();
  const breakout = useRoomState((room) => room.team_setup.breakout);
  const recalled = useRoomState((room) => room.recalled);
  const [team] = useRoomState((room) => room.teams);
  useNewsOfMove(team);
  useFrames(({ type }) => {
    if (type === "teams_notice" && tab.get() !== TEAM_TAB)
      toast("The staff have written to all teams.");
    // Someone in the middle of a sentence keeps their place, and has the banner.
    const focused = document.activeElement;
    if (focused instanceof HTMLTextAreaElement && focused.value !== "") return;
    if (type === "teams_opened") tab.set(TEAM_TAB);
    if (type === "teams_recalled" && tab.get() === TEAM_TAB) tab.set(STAGE_TAB);
  });

  if (recalled) {
    const dismiss = () => store.update("recalled", () => false);
    const actions = (
      <div className={css.bannerActions}>
        <CallButton small label="wide" />
        <Button small onClick={dismiss}>
          Dismiss
        </Button>
      </div>
    );
    return (
      <Notice tone="warn" action={actions}>
        <strong>Come back to the main room.</strong>
      </Notice>
    );
  }
  if (!breakout) return null;
  const open = (
    <div className={css.bannerActions}>
      <Button small onClick={() => tab.set(TEAM_TAB)}>
        {team ? "Open the team" : "Find a team"}
      </Button>
    </div>
  );
  return (
    <Notice tone="accent" action={open}>
      {team ? (
        <>
          Work with <bdi className={css.strong}>{team.name}</bdi> now.
        </>
      ) : (
        "It is time to work in teams."
      )}
    </Notice>
  );
}

/** A move comes as a snapshot, so there is no frame to announce. */
function useNewsOfMove(team: Team | undefined): void {
  const known = useRef(team?.id);
  useEffect(() => {
    if (team && team.id !== known.current) toast(`You are now in ${team.name}.`);
    known.current = team?.id;
  }, [team]);
}
