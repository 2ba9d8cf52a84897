import { type Command, isStaff } from "@atelier/client";
import { lazy, Suspense } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { textOf } from "../../room/UnsentList";
import { Segmented } from "../../ui/Segmented";
import { useDraft } from "../../ui/useDraft";
import type { Recipients } from "./AudienceChoice";
import { MessageBox } from "./MessageBox";

const AudienceChoice = lazy(() => import("./AudienceChoice"));

const TYPES = [
  ["chat", "Chat"],
  ["announcement", "Announcement"],
] as const;

interface Draft {
  type: string;
  content: string;
  to?: Recipients;
}

export function ChatComposer({ onSent }: { onSent(): void }) {
  const room = useRoom();
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const [stored, setDraft] = useDraft<Draft>(`${room.storageKey}:chat`);
  const draft = stored ?? { type: "chat", content: "" };
  const type = staff && draft.type === "announcement" ? "announcement" : "chat";

  function send() {
    const { content, to } = draft;
    room.outbox.post(type === "chat" ? { type, content } : { type, content, ...to });
    setDraft(undefined);
    onSent();
  }

  function takeBack(command: Command) {
    const { role, tag } = command.type === "announcement" ? command : {};
    const to = { role: role ?? undefined, tag: tag ?? undefined };
    setDraft({
      type: command.type,
      to,
      content: [draft.content, textOf(command)].filter(Boolean).join("\n"),
    });
  }

  return (
    <MessageBox
      label="Message"
      placeholder={type === "chat" ? "Write to everyone" : "Write an announcement"}
      value={draft.content}
      onChange={(content) => setDraft({ ...draft, content })}
      onSend={send}
      owns={(command) => TYPES.some(([each]) => each === command.type)}
      onTakeBack={takeBack}
    >
      {staff && (
        <Segmented
          legend="Send as"
          options={TYPES}
          value={type}
          onChange={(chosen) => setDraft({ ...draft, type: chosen })}
        />
      )}
      {type === "announcement" && (
        <Suspense>
          <AudienceChoice value={draft.to ?? {}} onChange={(to) => setDraft({ ...draft, to })} />
        </Suspense>
      )}
    </MessageBox>
  );
}
