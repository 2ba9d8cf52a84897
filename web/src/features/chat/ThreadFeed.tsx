import { type Message, threadOf, withEarlierMessages } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import type { ComponentType, ReactNode } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Feed } from "../../ui/Feed";
import { api } from "../../ui/server";
import { LoadingOrFailed } from "../../ui/states";
import { useAction } from "../../ui/useAction";
import { MessageRow } from "./MessageRow";

interface ThreadFeedProps {
  channel: string;
  label: string;
  empty: ReactNode;
  /** A change of it brings the reader to the end. */
  sentCount?: number;
  Row?: ComponentType<{ message: Message; previous?: Message }>;
}

/** One channel's messages, with the way to earlier ones. */
export function ThreadFeed({
  channel,
  label,
  empty,
  sentCount,
  Row = MessageRow,
}: ThreadFeedProps) {
  const { messages, hasEarlier } = useRoomState((room) => threadOf(room.chat, channel));
  const [oldest] = messages;
  if (!oldest) return hasEarlier ? <FirstPage channel={channel} /> : empty;

  const header = hasEarlier ? (
    <EarlierButton channel={channel} before={oldest.seq} />
  ) : (
    <p className="muted small">The conversation starts here</p>
  );
  return (
    <Feed label={label} items={messages} header={header} jumpSignal={sentCount}>
      {(message, index) => (
        <Row key={message.id} message={message} previous={messages[index - 1]} />
      )}
    </Feed>
  );
}

function FirstPage({ channel }: { channel: string }) {
  const { workshopId } = useRoom();
  const queryFn = useEarlier(channel, undefined);
  return (
    <LoadingOrFailed query={useQuery({ queryKey: [workshopId, "first-page", channel], queryFn })} />
  );
}

function EarlierButton({ channel, before }: { channel: string; before: number }) {
  const { run, busy, refusal } = useAction(useEarlier(channel, before));
  return (
    <Button small busy={busy} onClick={() => run()}>
      {refusal ? "That did not load. Try again" : "Show earlier"}
    </Button>
  );
}

function useEarlier(channel: string, before: number | undefined) {
  const { workshopId, store } = useRoom();
  return async () => {
    const page = await api.get("workshops/{id}/messages", {
      id: workshopId,
      channel,
      before,
      limit: 100,
    });
    store.update("chat", (chat) => withEarlierMessages(chat, channel, before, page));
    return page;
  };
}
