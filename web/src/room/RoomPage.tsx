import { useEffect, useState } from "react";
import { Boundary } from "../ui/Boundary";
import { DialogHost } from "../ui/dialogs";
import { useObservable } from "../ui/observable";
import { Page } from "../ui/Page";
import { Loading } from "../ui/states";
import type { Feature } from "./contract";
import { DISCONNECT_MESSAGES } from "./disconnectMessages";
import { RoomContext } from "./hooks";
import { RoomLayout } from "./RoomLayout";
import { Room } from "./room";
import { ShutOut } from "./ShutOut";

interface RoomPageProps {
  id: string;
  userId: string;
  screen?: string;
  features: readonly Feature[];
}

export function RoomPage({ id, userId, screen, features }: RoomPageProps) {
  const [room] = useState(() => new Room(id, userId, features));
  useEffect(() => room.enter(), [room]);
  const status = useObservable(room.connectionStatus);
  // The first snapshot is in the store by the time the link opens, and stays there.
  const entered = room.store.state.get() !== undefined;

  if (status.state === "ended" && !(entered && DISCONNECT_MESSAGES[status.reason].canRetry)) {
    return <ShutOut room={room} reason={status.reason} />;
  }
  if (!entered) {
    return (
      <Page>
        <Loading>
          {status.state === "reconnecting"
            ? "The room cannot be reached just now. Still trying…"
            : "Entering the room…"}
        </Loading>
      </Page>
    );
  }

  const screens = features.flatMap((feature) => Object.entries(feature.screens ?? {}));
  const Screen = screens.find(([name]) => name === screen)?.[1] ?? RoomLayout;
  return (
    <RoomContext value={room}>
      <DialogHost>
        <Boundary>
          <Screen />
        </Boundary>
      </DialogHost>
    </RoomContext>
  );
}
