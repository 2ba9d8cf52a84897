import type { ExerciseSummary, Http } from "@atelier/client";
import { SendHorizontal } from "lucide-react";
import { useRef } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Checkbox } from "../../ui/Checkbox";
import { Field } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { announce } from "../../ui/notifications";
import { Notice } from "../../ui/states";
import { formatClock } from "../../ui/time";
import { toastFailure, useAction } from "../../ui/useAction";
import { useDraft } from "../../ui/useDraft";
import { ExerciseQuery } from "./ExerciseQuery";
import css from "./exercise.module.css";
import { workSource } from "./sources";
import { Comments, Submitted } from "./submissions";

/** Asks the server only once there is something, so that a start brings no rush of requests. */
export function OwnSubmission({
  exercise,
  language,
}: {
  exercise: ExerciseSummary;
  language: string;
}) {
  const myId = useRoomState(({ me }) => me.user_id);
  const outline = useRoomState(({ exercise_work }) => exercise_work[exercise.id]);
  if (!outline?.revision) return null;
  return (
    <ExerciseQuery
      source={workSource(exercise.id, myId)}
      change={`${outline.revision} ${outline.comment_count}`}
    >
      {(work) =>
        work.submission && (
          <div className={css.part}>
            <h3 className="eyebrow">
              You submitted at {formatClock(work.submission.submitted_at)}
            </h3>
            <Submitted {...work.submission} language={language} />
            <Comments work={work} />
          </div>
        )
      }
    </ExerciseQuery>
  );
}

export interface Answer {
  content: string;
  code: boolean;
  /** It is the submission as it was opened, so nothing is lost if it is never sent. */
  unchanged?: boolean;
}

/** What is typed is kept in the browser until the server has it, past the deadline too. */
export function SubmitForm({
  exercise,
  text,
}: {
  exercise: ExerciseSummary;
  text: Http.ExerciseText;
}) {
  const room = useRoom();
  const { id } = exercise;
  const myId = useRoomState(({ me }) => me.user_id);
  const submitted = useRoomState(({ exercise_work }) => Boolean(exercise_work[id]?.revision));
  const draftKey = `${room.storageKey}:submission:${id}`;
  const [draft, setDraft] = useDraft<Answer>(draftKey);
  const opener = useRef<HTMLButtonElement>(null);
  const box = useRef<HTMLTextAreaElement>(null);

  async function open() {
    const { submission } = submitted
      ? await workSource(id, myId).load(room.workshopId)
      : { submission: null };
    const code = submission?.code ?? Boolean(text.language || text.starter_code);
    setDraft({ content: submission?.content ?? "", code, unchanged: true });
    requestAnimationFrame(() => {
      box.current?.form?.scrollIntoView({ block: "nearest" });
      box.current?.focus();
    });
  }

  function close() {
    setDraft(undefined);
    requestAnimationFrame(() => opener.current?.focus());
  }

  const submit = useAction(async () => {
    if (!draft) return;
    await room.deliver(
      { type: "exercise_submit", exercise_id: id, content: draft.content, code: draft.code },
      "Your submission",
      draftKey,
    );
    announce("Submitted");
    close();
  });

  if (exercise.status !== "running") {
    if (!draft?.content.trim() || draft.unchanged) return null;
    return (
      <div className={css.part}>
        <Notice tone="warn">The exercise ended before this was submitted.</Notice>
        <Submitted {...draft} language={text.language} />
      </div>
    );
  }
  if (!draft) {
    return (
      <div>
        <Button ref={opener} small icon={SendHorizontal} onClick={() => open().catch(toastFailure)}>
          {submitted ? "Change your submission" : "Submit text or code"}
        </Button>
      </div>
    );
  }
  return (
    <Form refusal={submit.refusal} onSubmit={submit.run}>
      <Field
        label="Your answer"
        hint="Staff read it, and may show it to the room with or without your name. It is never run."
        error={submit.refusal?.messageFor("content")}
      >
        {(control) => (
          <textarea
            {...control}
            ref={box}
            rows={6}
            required
            readOnly={submit.busy}
            className={draft.code ? css.code : undefined}
            dir={draft.code ? "ltr" : "auto"}
            spellCheck={!draft.code}
            autoCapitalize={draft.code ? "none" : undefined}
            value={draft.content}
            onChange={(event) => setDraft({ content: event.target.value, code: draft.code })}
          />
        )}
      </Field>
      <div className="row spread">
        <Checkbox checked={draft.code} onChange={(code) => setDraft({ ...draft, code })}>
          This is code
        </Checkbox>
        <div className="row">
          <Button small onClick={close}>
            Discard
          </Button>
          <Button small type="submit" variant="primary" busy={submit.busy}>
            Submit
          </Button>
        </div>
      </div>
    </Form>
  );
}
