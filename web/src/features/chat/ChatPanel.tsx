import { isClosed, ROOM_CHANNEL } from "@atelier/client";
import { MessagesSquare } from "lucide-react";
import { useState } from "react";
import { useRoomState } from "../../room/hooks";
import { Slot } from "../../room/Slot";
import { Empty } from "../../ui/states";
import { ChatComposer } from "./ChatComposer";
import { ThreadFeed } from "./ThreadFeed";

export function ChatPanel() {
  const [sentCount, setSentCount] = useState(0);
  const closed = useRoomState((room) => isClosed(room.workshop.status));
  const empty = (
    <Empty icon={MessagesSquare} title={closed ? "Nobody wrote here" : "No messages yet"}>
      {!closed && "Say hello. Text shows as you type it, and code can go between ``` lines."}
    </Empty>
  );
  return (
    <>
      <Slot of="aboveChat" />
      <ThreadFeed channel={ROOM_CHANNEL} label="Chat history" empty={empty} sentCount={sentCount} />
      <ChatComposer onSent={() => setSentCount(sentCount + 1)} />
    </>
  );
}
