import type { Refusal } from "@atelier/client";
import { Plus, X } from "lucide-react";
import { useEffect, useRef } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Checkbox } from "../../ui/Checkbox";
import { useDialogs } from "../../ui/dialogs";
import type { Labels } from "../../ui/edit/compare";
import { EditNotice } from "../../ui/edit/EditNotice";
import { useEdit } from "../../ui/edit/useEdit";
import { Field, TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { Segmented } from "../../ui/Segmented";
import { Notice } from "../../ui/states";
import css from "./editor.module.css";
import {
  BLANK,
  commandOf,
  formOf,
  hasChoices,
  MAX_OPTIONS,
  NO_CHOICE,
  optionErrors,
  type PollForm,
  scaleTo,
} from "./form";

const KINDS = [
  ["single", "One choice"],
  ["multiple", "Several"],
  ["rating", "Rating"],
  ["text", "Free text"],
] as const;

const SCALES = [
  ["3", "1 to 3"],
  ["5", "1 to 5"],
  ["10", "1 to 10"],
] as const;

const DISCARD = {
  title: "Discard what you wrote?",
  body: "It has not been saved.",
  action: "Discard",
};

const yesOrNo = (value: boolean) => (value ? "Yes" : "No");

const LABELS: Labels<PollForm> = {
  kind: ["Kind", (kind) => KINDS.find(([each]) => each === kind)?.[1] ?? kind],
  question: "Question",
  choices: [
    "Options",
    (choices) =>
      choices.map(({ label, correct }) => (correct ? `${label} (correct)` : label)).join("\n"),
  ],
  scale: ["Scale", (scale) => scale.join(", ")],
  anonymous: ["Anonymous", yesOrNo],
  results: ["Results hidden", (results) => yesOrNo(results === "hidden")],
};

interface PollEditorProps {
  draftKey: string;
  pollId?: string;
  /** Whether the room knows all its polls, so that a missing one has been deleted. */
  loaded: boolean;
  onClose(): void;
}

export default function PollEditor({ draftKey, pollId, loaded, onClose }: PollEditorProps) {
  const { outbox } = useRoom();
  const { confirm } = useDialogs();
  const question = useRef<HTMLTextAreaElement>(null);
  useEffect(() => question.current?.focus(), []);
  const poll = useRoomState(({ polls }) => polls.known.find(({ id }) => id === pollId));
  const edited = poll?.status === "draft" ? poll : undefined;
  const saved = pollId && !poll && !loaded ? "loading" : edited;

  const edit = useEdit<PollForm, [open: boolean]>({
    key: draftKey,
    labels: LABELS,
    fields: edited ? formOf(edited, "draft") : BLANK,
    saved,
    async save(values, base_version, open) {
      await outbox.request(commandOf({ ...values, pollId: edited?.id }, open, base_version));
      onClose();
    },
  });
  const { values: form, change: set } = edit;

  async function cancel() {
    if (form.question && !(await confirm(DISCARD))) return;
    onClose();
    edit.discard();
  }

  return (
    <div className={css.editor}>
      <Form refusal={edit.refusal} onSubmit={() => edit.run(false)}>
        <h2>{saved ? "Edit the draft" : "New poll"}</h2>
        <EditNotice edit={edit} />
        {pollId && !saved && !edit.busy && (
          <Notice tone="warn">
            Someone has opened or deleted the draft, so this will be a new poll.
          </Notice>
        )}
        <Segmented
          legend="Kind"
          options={KINDS}
          value={form.kind}
          onChange={(kind) => set({ kind })}
        />
        <Field
          label="Question"
          hint="Markdown and code work here."
          error={edit.refusal?.messageFor("question")}
        >
          {(control) => (
            <textarea
              {...control}
              ref={question}
              dir="auto"
              rows={3}
              value={form.question}
              onChange={({ target }) => set({ question: target.value })}
            />
          )}
        </Field>
        {hasChoices(form) && <Choices form={form} refusal={edit.refusal} set={set} />}
        {form.kind === "rating" && (
          <Segmented<string>
            legend="Scale"
            options={SCALES}
            value={String(form.scale.length)}
            onChange={(top) => set({ scale: scaleTo(Number(top)) })}
          />
        )}
        <div className="stack tight">
          <Checkbox checked={form.anonymous} onChange={(anonymous) => set({ anonymous })}>
            Anonymous, to staff too
          </Checkbox>
          <Checkbox
            checked={form.results === "hidden"}
            onChange={(hidden) => set({ results: hidden ? "hidden" : "live" })}
          >
            Hide the results until I show them
          </Checkbox>
        </div>
        <div className="row end">
          <Button variant="quiet" onClick={cancel}>
            Cancel
          </Button>
          <Button type="submit" busy={edit.busy}>
            Save draft
          </Button>
          <Button variant="primary" busy={edit.busy} onClick={() => edit.run(true)}>
            Open now
          </Button>
        </div>
      </Form>
    </div>
  );
}

interface ChoicesProps {
  form: PollForm;
  refusal: Refusal | undefined;
  set(change: Partial<PollForm>): void;
}

function Choices({ form, refusal, set }: ChoicesProps) {
  const { choices } = form;
  const errors = optionErrors(form, refusal?.errors ?? []);
  const list = useRef<HTMLFieldSetElement>(null);
  const focus = (index: number) =>
    requestAnimationFrame(() =>
      list.current?.querySelectorAll<HTMLElement>("[type=text]")[index]?.focus(),
    );

  /** Enter goes to the next option, and makes one at the end. */
  function goTo(index: number) {
    if (index === choices.length && index < MAX_OPTIONS) set({ choices: [...choices, NO_CHOICE] });
    focus(index);
  }

  function remove(index: number) {
    set({ choices: choices.toSpliced(index, 1) });
    focus(Math.max(0, index - 1));
  }

  function mark(index: number, label: string, correct: boolean) {
    // A running tally would give a quiz away, so the first correct option hides it.
    const becomesQuiz = correct && !choices.some((choice) => choice.correct);
    set({
      choices: choices.with(index, { label, correct }),
      results: becomesQuiz ? "hidden" : form.results,
    });
  }

  return (
    <fieldset ref={list} className={css.choices}>
      <legend>Options</legend>
      {choices.map(({ label, correct }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an option has no identity but its place
        <div key={index} className={css.choice}>
          <TextField
            type="text"
            labelHidden
            label={`Option ${index + 1}`}
            placeholder={`Option ${index + 1}`}
            dir="auto"
            error={errors.get(index)}
            value={label}
            onChange={({ target }) =>
              set({ choices: choices.with(index, { label: target.value, correct }) })
            }
            onKeyDown={(event) => {
              if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
              event.preventDefault();
              goTo(index + 1);
            }}
          />
          <Checkbox checked={correct} onChange={(now) => mark(index, label, now)}>
            Correct<span className="visually-hidden">: option {index + 1}</span>
          </Checkbox>
          <Button
            small
            variant="quiet"
            icon={X}
            label="hidden"
            disabled={choices.length <= 2}
            onClick={() => remove(index)}
          >
            {`Remove option ${index + 1}`}
          </Button>
        </div>
      ))}
      <div className="row spread">
        <Button
          small
          icon={Plus}
          disabled={choices.length >= MAX_OPTIONS}
          onClick={() => goTo(choices.length)}
        >
          Add an option
        </Button>
        <p className="muted small">Tick one to make it a quiz.</p>
      </div>
    </fieldset>
  );
}
