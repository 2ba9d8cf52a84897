import { isClosed, isStaff, type Workshop } from "@atelier/client";
import { Users } from "lucide-react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Boundary } from "../../ui/Boundary";
import { Button } from "../../ui/Button";
import { serverNow } from "../../ui/serverTime";
import { formatWait } from "../../ui/time";
import { useNow } from "../../ui/useNow";
import { About } from "./About";
import { CallButton } from "./CallButton";
import { FollowUpActions } from "./FollowUpActions";
import { Invite } from "./staff";
import css from "./workshop.module.css";

/** The stage while no activity runs: where things stand, and what to do next. */
export function Overview() {
  const { tab } = useRoom();
  const workshop = useRoomState((room) => room.workshop);
  const role = useRoomState((room) => room.me.role);
  const online = useRoomState((room) => room.presence.count);
  const [headline, advice] = standing(workshop, role === "instructor", useNow(10_000, serverNow));

  return (
    <div className={`stack ${css.overview}`}>
      <section className="card stack">
        <div className="stack tight">
          <h2 className={css.headline}>{headline}</h2>
          <p className="muted">{advice}</p>
        </div>
        {isClosed(workshop.status) ? (
          <FollowUpActions />
        ) : (
          <div className="row">
            <CallButton variant={role === "instructor" ? "plain" : "primary"} />
            <Button icon={Users} onClick={() => tab.set("people")}>
              {Math.max(online, 1).toLocaleString()} here now
            </Button>
          </div>
        )}
      </section>
      {isStaff(role) && !isClosed(workshop.status) && (
        <section className="card stack">
          <h2>Invite people</h2>
          <Boundary>
            <Invite />
          </Boundary>
        </section>
      )}
      <section className="card stack">
        <h2>
          About <bdi>{workshop.title}</bdi>
        </h2>
        <About />
      </section>
    </div>
  );
}

function standing(workshop: Workshop, leads: boolean, now: number): [string, string] {
  const waitMs = Date.parse(workshop.start_time) - now;
  switch (workshop.status) {
    case "scheduled":
      return [
        waitMs > 0 ? `Starts ${formatWait(waitMs)}` : "Starting soon",
        leads
          ? "Share the link below. People can gather and chat now; press Start when you are ready."
          : "You are in. Say hello in the chat while people gather.",
      ];
    case "live":
      return [
        "We are live",
        leads
          ? "To put something in front of everyone, send it as an announcement in the chat."
          : "Keep this page beside the call, and ask whenever something is unclear.",
      ];
    case "paused":
      return [
        "Paused for a moment",
        leads ? "The chat stays open. Press Resume to go on." : "The chat stays open meanwhile.",
      ];
    case "completed":
      return ["This workshop has ended", "Everything that was shared stays here to read."];
    case "cancelled":
      return ["This workshop was cancelled", "What was shared stays here to read."];
  }
}
