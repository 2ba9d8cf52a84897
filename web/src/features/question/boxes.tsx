import { type Command, isClosed, isStaff } from "@atelier/client";
import type { ReactNode } from "react";
import type { RoomState } from "../../room/contract";
import { useRoom, useRoomState } from "../../room/hooks";
import { textOf, UnsentList } from "../../room/UnsentList";
import { Checkbox } from "../../ui/Checkbox";
import { Composer } from "../../ui/Composer";
import { Notice } from "../../ui/states";
import { useDraft } from "../../ui/useDraft";
import { MAX_CONTENT_LENGTH } from "../chat/messages";
import css from "./question.module.css";

/** Why this person can write nothing here, if they cannot. */
function obstacleIn({ workshop, muted, me }: RoomState): string | undefined {
  if (isClosed(workshop.status)) return "The workshop is over, so the questions are read-only.";
  return muted && !isStaff(me.role) ? "The staff have muted you." : undefined;
}

export function AskBox({ onAsked }: { onAsked(waits: boolean): void }) {
  const { outbox, storageKey } = useRoom();
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const obstacle = useRoomState(obstacleIn);
  const approval = useRoomState(({ questions }) => questions.approval);
  const [draft = { content: "", anonymous: false }, setDraft] = useDraft<{
    content: string;
    anonymous: boolean;
  }>(`${storageKey}:question`);
  const waits = approval && (draft.anonymous || !staff);

  function send() {
    outbox.post({ type: "question", ...draft });
    // The choice stays, so that nobody's next question carries their name by surprise.
    setDraft({ ...draft, content: "" });
    onAsked(waits);
  }

  const takeBack = (command: Command) =>
    setDraft({
      content: joined(draft.content, command),
      anonymous: draft.anonymous || (command.type === "question" && command.anonymous === true),
    });

  return (
    <>
      <UnsentList
        includes={({ type }) => type === "question"}
        onEdit={obstacle ? undefined : takeBack}
      />
      {obstacle ? (
        <ReadOnly>{obstacle}</ReadOnly>
      ) : (
        <Composer
          label="Your question"
          placeholder={waits ? "Ask a question. Staff see it first" : "Ask a question"}
          maxLength={MAX_CONTENT_LENGTH}
          value={draft.content}
          onChange={(content) => setDraft({ ...draft, content })}
          onSend={send}
        >
          <Checkbox
            checked={draft.anonymous}
            onChange={(anonymous) => setDraft({ ...draft, anonymous })}
          >
            Ask anonymously
          </Checkbox>
        </Composer>
      )}
    </>
  );
}

interface ReplyBoxProps {
  questionId: string;
  /** Whether this person asked the question, and anonymously. */
  anonymous: boolean;
  onSent(): void;
}

export function ReplyBox({ questionId, anonymous, onSent }: ReplyBoxProps) {
  const { outbox, storageKey } = useRoom();
  const obstacle = useRoomState(obstacleIn);
  const barred = useRoomState(
    ({ me, questions }) => questions.approval && (anonymous || !isStaff(me.role)),
  );
  const [content = "", setContent] = useDraft<string>(`${storageKey}:answer:${questionId}`);
  const readOnly = obstacle || barred;

  function send() {
    outbox.post({ type: "question_answer", question_id: questionId, content });
    setContent(undefined);
    onSent();
  }

  return (
    <>
      <UnsentList
        includes={(sent) => sent.type === "question_answer" && sent.question_id === questionId}
        onEdit={readOnly ? undefined : (command) => setContent(joined(content, command))}
      />
      {readOnly ? (
        <ReadOnly>{obstacle ?? "While questions need approval, only staff reply."}</ReadOnly>
      ) : (
        <Composer
          label="Your reply"
          placeholder="Write a reply"
          maxLength={MAX_CONTENT_LENGTH}
          value={content}
          onChange={setContent}
          onSend={send}
        >
          <p className="muted small">
            {anonymous ? "You stay anonymous here." : "Your name is shown."}
          </p>
        </Composer>
      )}
    </>
  );
}

function ReadOnly({ children }: { children: ReactNode }) {
  return (
    <div className={css.readOnly}>
      <Notice>{children}</Notice>
    </div>
  );
}

function joined(typed: string, refused: Command): string {
  return [typed, textOf(refused)].filter(Boolean).join("\n");
}
