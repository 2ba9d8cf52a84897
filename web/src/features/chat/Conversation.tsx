import { type Command, threadOf } from "@atelier/client";
import { type ReactNode, useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { textOf } from "../../room/UnsentList";
import { useDraft } from "../../ui/useDraft";
import { awaitsReply } from "./awaitsReply";
import { MessageBox } from "./MessageBox";
import { ThreadFeed } from "./ThreadFeed";

type Posting = Command<"direct_message" | "help_message" | "staff_message" | "team_message">;
type WithoutContent<Each> = Each extends Posting ? Omit<Each, "content"> : never;

interface ConversationProps {
  channel: string;
  /** Names the box, and the history after it. */
  label: string;
  placeholder: string;
  /** What posts to the channel, but for its `content`. */
  command: WithoutContent<Posting>;
  empty: ReactNode;
  /** False where slow mode does not apply. */
  paced?: boolean;
}

/** A channel and the box that writes to it. It fills a panel. Give it its channel as key. */
export function Conversation(props: ConversationProps) {
  const { channel, label, placeholder, command, empty, paced } = props;
  const room = useRoom();
  const [sentCount, setSentCount] = useState(0);
  const [draft = "", setDraft] = useDraft<string>(`${room.storageKey}:${channel}`);
  const withStaff = command.type === "direct_message" || command.type === "help_message";
  const replying = useRoomState(
    ({ chat, me }) => withStaff && awaitsReply(threadOf(chat, channel).messages, me.user_id),
  );
  return (
    <>
      {" "}
      <ThreadFeed
        channel={channel}
        label={`${label}: history`}
        empty={empty}
        sentCount={sentCount}
      />
      <MessageBox
        label={label}
        placeholder={placeholder}
        paced={paced}
        replying={replying}
        value={draft}
        onChange={setDraft}
        onSend={() => {
          room.outbox.post({ ...command, content: draft });
          setDraft(undefined);
          setSentCount(sentCount + 1);
        }}
        owns={(unsent) =>
          Object.entries(command).every(([name, value]) => Reflect.get(unsent, name) === value)
        }
        onTakeBack={(unsent) => setDraft([draft, textOf(unsent)].filter(Boolean).join("\n"))}
      />
    </>
  );
}
