import { lazy, Suspense } from "react";
import { type Command, isStaff } from "../../client/frames";
import { useRoom, useRoomState } from "../../room/hooks";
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
    room.outbox.post({ type, content: draft.content, ...(type === "announcement" && draft.to) });
    setDraft(undefined);
    onSent();
  }

  function takeBack({ type, content, role, tag }: Command) {
    const to = { role, tag } as Recipients;
    setDraft({ type, to, content: [draft.content, content].filter(Boolean).join("\n") });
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
