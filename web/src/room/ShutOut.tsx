import type { DisconnectReason } from "@atelier/client";
import { DoorClosed } from "lucide-react";
import { Button, LinkButton } from "../ui/Button";
import { Page } from "../ui/Page";
import { Empty, Loading } from "../ui/states";
import { DISCONNECT_MESSAGES, SEAT_LOST } from "./disconnectMessages";
import type { Room } from "./room";
import { StrandedDrafts } from "./StrandedDrafts";
import { useStanding } from "./useStanding";

interface ShutOutProps {
  room: Room;
  reason: DisconnectReason;
}

/** In place of the room. A refused socket does not say how a seat was lost, so this asks. */
export function ShutOut({ room, reason }: ShutOutProps) {
  const standing = useStanding(room.workshopId, reason === "removed" || reason === "no_seat");
  if (standing.isLoading) {
    return (
      <Page>
        <Loading />
      </Page>
    );
  }
  const lost = standing.data && standing.data !== "seated" ? SEAT_LOST[standing.data] : undefined;
  const merged = standing.data === "merged";
  const { title, advice, canRetry } = lost
    ? {
        ...DISCONNECT_MESSAGES.removed,
        ...(merged && { title: "Your seat has moved" }),
        advice: lost,
      }
    : DISCONNECT_MESSAGES[reason];
  const action =
    canRetry || standing.data === "seated" ? (
      <Button onClick={() => room.connection.open()}>Try again</Button>
    ) : (
      <div className="row">
        {merged && <LinkButton to={`/sign-in?next=/w/${room.workshopId}`}>Sign in</LinkButton>}
        {reason !== "deleted" && standing.data !== "banned" && !merged && (
          <LinkButton to="/j">Enter a join code</LinkButton>
        )}
        <LinkButton to="/">My workshops</LinkButton>
      </div>
    );
  return (
    <Page title={title}>
      <StrandedDrafts room={room} shutOut />
      <Empty icon={DoorClosed} heading="h1" title={title} action={action}>
        {advice}
      </Empty>
    </Page>
  );
}
