import { Plus, X } from "lucide-react";
import { useEffect, useRef } from "react";
import { useRoom } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Checkbox } from "../../ui/Checkbox";
import { useDialogs } from "../../ui/dialogs";
import { Field } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { Segmented } from "../../ui/Segmented";
import { useAction } from "../../ui/useAction";
import css from "./editor.module.css";
import { commandOf, hasChoices, MAX_OPTIONS, NO_CHOICE, type PollForm, scaleTo } from "./form";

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

interface PollEditorProps {
  form: PollForm;
  onChange(form: PollForm): void;
  onClose(): void;
}

export default function PollEditor({ form, onChange, onClose }: PollEditorProps) {
  const { outbox } = useRoom();
  const { confirm } = useDialogs();
  const question = useRef<HTMLTextAreaElement>(null);
  useEffect(() => question.current?.focus(), []);
  const set = (change: Partial<PollForm>) => onChange({ ...form, ...change });
  const save = useAction(async (open: boolean) => {
    await outbox.request(commandOf(form, open));
    onClose();
  });

  async function cancel() {
    if (!form.question || (await confirm(DISCARD))) onClose();
  }

  return (
    <div className={css.editor}>
      <Form refusal={save.refusal} onSubmit={() => save.run(false)}>
        <h2>{form.pollId ? "Edit the draft" : "New poll"}</h2>
        <Segmented
          legend="Kind"
          options={KINDS}
          value={form.kind}
          onChange={(kind) => set({ kind })}
        />
        <Field
          label="Question"
          hint="Markdown and code work here."
          error={save.refusal?.messageFor("question")}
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
        {hasChoices(form) && <Choices form={form} set={set} />}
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
          <Button type="submit" busy={save.busy}>
            Save draft
          </Button>
          <Button variant="primary" busy={save.busy} onClick={() => save.run(true)}>
            Open now
          </Button>
        </div>
      </Form>
    </div>
  );
}

function Choices({ form, set }: { form: PollForm; set(change: Partial<PollForm>): void }) {
  const { choices } = form;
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
          <input
            type="text"
            aria-label={`Option ${index + 1}`}
            placeholder={`Option ${index + 1}`}
            dir="auto"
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
