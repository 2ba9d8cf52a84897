import { useQuery } from "@tanstack/react-query";
import { Pause, Play, Plug, Unplug } from "lucide-react";
import { useId } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";
import { CopyButton } from "../../ui/CopyButton";
import { useDialogs } from "../../ui/dialogs";
import { api, siteUrl } from "../../ui/server";
import { LoadingOrFailed } from "../../ui/states";
import { snippetFor } from "./snippet";
import css from "./terminal.module.css";

const DISCONNECTION = {
  title: "Disconnect all terminals?",
  body: "Every snippet that has been copied stops working. The commands stay in the feed.",
  action: "Disconnect",
};

export default function Controls() {
  const { workshopId } = useRoom();
  const { show } = useDialogs();
  const send = useSendCommand();
  const { connected, paused } = useRoomState((room) => room.terminal);
  return (
    <div className={`row ${css.bar}`}>
      <Button
        small
        variant={connected ? "plain" : "primary"}
        icon={Plug}
        onClick={() => show("Connect a terminal", <Connect workshopId={workshopId} />)}
      >
        Connect a terminal
      </Button>
      {(connected || paused) && (
        <Button
          small
          icon={paused ? Play : Pause}
          onClick={() => send({ type: paused ? "terminal_resume" : "terminal_pause" })}
        >
          {paused ? "Resume feed" : "Pause feed"}
        </Button>
      )}
      {connected && (
        <Button
          small
          variant="quiet"
          icon={Unplug}
          label="hidden"
          onClick={() => send({ type: "terminal_revoke" }, DISCONNECTION)}
        >
          Disconnect all terminals
        </Button>
      )}
    </div>
  );
}

function Connect({ workshopId }: { workshopId: string }) {
  // Each opening of the dialog makes a token of its own.
  const query = useQuery({
    queryKey: ["terminal-token", useId()],
    queryFn: () => api.post("workshops/{id}/terminal-tokens", { id: workshopId }),
  });
  if (!query.data) return <LoadingOrFailed query={query} />;

  const url = siteUrl("api/v1/terminal-lines").href;
  return (
    <>
      <ol className={css.steps}>
        <li>
          Paste the snippet into bash or zsh <strong>before you share your screen</strong>. It holds
          a key that can post to this feed.
        </li>
        <li>Teach. Each command appears here as it starts, without its output.</li>
        <li>Begin a command with a space to keep it to yourself.</li>
      </ol>
      <CopyButton variant="primary" text={snippetFor(url, query.data.token)}>
        Copy the snippet
      </CopyButton>
      <details>
        <summary className="small">Read what it does</summary>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
        <pre className={css.snippet} dir="ltr" tabIndex={0}>
          {snippetFor(url, "(your key)")}
        </pre>
      </details>
    </>
  );
}
