import { isStaff, type Message, TERMINAL_CHANNEL } from "@atelier/client";
import { SquareTerminal } from "lucide-react";
import { memo } from "react";
import { forStaff } from "../../room/forStaff";
import { useRoomState } from "../../room/hooks";
import { Boundary } from "../../ui/Boundary";
import { CodeBlock } from "../../ui/markdown/CodeBlock";
import { Empty, Notice } from "../../ui/states";
import { formatClock } from "../../ui/time";
import { ThreadFeed } from "../chat/ThreadFeed";
import css from "./terminal.module.css";

const Controls = forStaff(() => import("./Controls"));
const RetractButton = forStaff(() => import("./RetractButton"));

export default function TerminalPanel() {
  const paused = useRoomState((room) => room.terminal.paused);
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const empty = (
    <Empty icon={SquareTerminal} title="No commands yet">
      {staff
        ? "Connect your terminal, and each command that you run appears here for everyone."
        : "Each command that the instructor runs appears here, for you to copy."}
    </Empty>
  );
  return (
    <>
      <Boundary quiet>
        <Controls />
      </Boundary>
      {paused && (
        <div className={css.bar}>
          <Notice tone="warn">The feed is paused. What is typed now is not shown.</Notice>
        </div>
      )}
      <ThreadFeed channel={TERMINAL_CHANNEL} label="Terminal commands" empty={empty} Row={Line} />
    </>
  );
}

const Line = memo(function Line({ message }: { message: Message }) {
  return (
    <article className={css.line}>
      <time className="muted" dateTime={message.created_at} title={message.sender_name}>
        {formatClock(message.created_at)}
      </time>
      {message.deleted ? (
        <i className="muted small">Retracted</i>
      ) : (
        <>
          <CodeBlock code={message.content} language="bash" />
          <Boundary quiet>
            <RetractButton id={message.id} />
          </Boundary>
        </>
      )}
    </article>
  );
});
