import { useEffect, useState } from "react";
import { Button } from "../ui/Button";
import { announce } from "../ui/notifications";
import { useObservable } from "../ui/observable";
import { Notice } from "../ui/states";
import { DISCONNECT_MESSAGES } from "./disconnectMessages";
import { useRoom } from "./hooks";

/** A hand-over to another server is over sooner than this, and is not worth anyone's attention. */
const SHOW_AFTER_MS = 1_500;

export function ConnectionBanner() {
  const room = useRoom();
  const status = useObservable(room.connectionStatus);
  const lost = status.state === "reconnecting";
  const [noticed, setNoticed] = useState(false);

  useEffect(() => {
    if (!lost) return;
    const timer = setTimeout(() => {
      setNoticed(true);
      announce("The connection was lost.");
    }, SHOW_AFTER_MS);
    return () => clearTimeout(timer);
  }, [lost]);

  useEffect(() => {
    if (status.state !== "open" || !noticed) return;
    setNoticed(false);
    announce("Connected again.");
  }, [status, noticed]);

  const retry = (
    <Button small onClick={() => room.connection.open()}>
      Try now
    </Button>
  );
  if (status.state === "ended") {
    return (
      <Notice tone="bad" action={retry}>
        <strong>{DISCONNECT_MESSAGES[status.reason].title}.</strong>{" "}
        {DISCONNECT_MESSAGES[status.reason].advice}
      </Notice>
    );
  }
  if (!lost || !noticed) return null;
  return (
    <Notice tone="warn" action={retry}>
      <strong>Reconnecting…</strong> What you write is kept, and you will miss nothing.
    </Notice>
  );
}
