import type { Command, Http } from "@atelier/client";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { useEffect, useRef } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import type { Labels } from "../../ui/edit/compare";
import { EditNotice } from "../../ui/edit/EditNotice";
import { useEdit } from "../../ui/edit/useEdit";
import { Field, TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { LoadingOrFailed } from "../../ui/states";
import { MAX_MINUTES } from "./ExerciseActions";
import css from "./exercise.module.css";
import { exerciseSource } from "./sources";

const MAX_HINTS = 10;
const DISCARD = { title: "Discard your changes?", body: "They are not saved.", action: "Discard" };

export const BLANK = {
  title: "",
  minutes: "10",
  instructions: "",
  language: "",
  starter_code: "",
  hints: [""],
  solution: "",
};

/** With `exercise_id` it replaces that exercise. */
export type ExerciseForm = typeof BLANK & { exercise_id?: string };

export function formOf({ title, minutes, text }: Http.Exercise): ExerciseForm {
  return { ...text, title, minutes: String(minutes ?? ""), solution: text.solution ?? "" };
}

const LABELS: Labels<ExerciseForm> = {
  title: "Title",
  minutes: "Minutes",
  language: "Code language",
  instructions: "Instructions",
  starter_code: "Starter code",
  hints: ["Hints", (hints) => hints.join("\n\n")],
  solution: "Solution",
};

interface EditorProps {
  draftKey: string;
  exerciseId?: string;
  /** With the id of what was saved, if anything was. */
  onClose(id?: string): void;
}

export function Editor({ draftKey, exerciseId, onClose }: EditorProps) {
  const { outbox, workshopId } = useRoom();
  const { confirm } = useDialogs();
  // If another of the staff deletes it meanwhile, the text is saved as a new exercise.
  const edited = useRoomState(({ exercises }) =>
    exercises.list.find(({ id }) => id === exerciseId),
  );
  const first = useRef<HTMLInputElement>(null);
  useEffect(() => first.current?.focus(), []);

  const source = exerciseSource(exerciseId ?? "");
  const stored = useQuery({
    queryKey: [workshopId, "exercises", ...source.key, "version", edited?.version],
    queryFn: () => source.load(workshopId),
    enabled: edited !== undefined,
    placeholderData: keepPreviousData,
  });
  const saved = edited && (stored.data ?? ("loading" as const));

  const edit = useEdit<ExerciseForm>({
    key: draftKey,
    labels: LABELS,
    fields: edited && stored.data ? { ...formOf(stored.data), exercise_id: edited.id } : BLANK,
    saved,
    reload: stored.refetch,
    async save(values, base_version) {
      const create: Command<"exercise_create"> = {
        ...values,
        type: "exercise_create",
        minutes: Number(values.minutes) || null,
        language: values.language.trim(),
        hints: values.hints.filter((hint) => hint.trim() !== ""),
      };
      if (edited)
        await outbox.request({
          ...create,
          type: "exercise_edit",
          exercise_id: edited.id,
          base_version,
        });
      onClose(edited ? edited.id : (await outbox.request<"exercise_create">(create)).result.id);
    },
  });
  const { values: form, change, run, busy, refusal } = edit;

  async function cancel() {
    if (edit.touched && !(await confirm(DISCARD))) return;
    onClose();
    edit.discard();
  }

  const bound = (name: Exclude<keyof typeof BLANK, "hints">) => ({
    value: form[name],
    error: refusal?.messageFor(name),
    onChange: (event: { target: { value: string } }) => change({ [name]: event.target.value }),
  });
  // Blank hints are not sent, so the server counts without them.
  const hintError = (index: number) =>
    form.hints[index]?.trim()
      ? refusal?.messageFor(
          `hints[${form.hints.slice(0, index).filter((hint) => hint.trim()).length}]`,
        )
      : undefined;
  const secrecy = edited?.revealed
    ? "It is revealed already."
    : "Only staff see it until revealed.";

  return (
    <div className={`${css.exercise} ${css.inPanel}`}>
      <h2>{edited ? "Edit the exercise" : "New exercise"}</h2>
      <Form refusal={refusal} onSubmit={run}>
        <EditNotice edit={edit} />
        {saved === "loading" && stored.error && <LoadingOrFailed query={stored} />}
        <TextField ref={first} label="Title" required dir="auto" {...bound("title")} />
        <div className={css.pair}>
          <TextField
            label="Minutes"
            type="number"
            min={1}
            max={MAX_MINUTES}
            {...bound("minutes")}
          />
          <TextField label="Code language" placeholder="python" {...bound("language")} />
        </div>
        <Box label="Instructions" hint="Markdown works." rows={5} {...bound("instructions")} />
        <Box label="Starter code" code {...bound("starter_code")} />
        {form.hints.map((hint, index) => (
          <Box
            // biome-ignore lint/suspicious/noArrayIndexKey: a hint is known by its number
            key={index}
            label={`Hint ${index + 1}`}
            rows={2}
            error={hintError(index)}
            value={hint}
            onChange={({ target }) => change({ hints: form.hints.with(index, target.value) })}
          />
        ))}
        {form.hints.length < MAX_HINTS && (
          <div>
            <Button small icon={Plus} onClick={() => change({ hints: [...form.hints, ""] })}>
              Add a hint
            </Button>
          </div>
        )}
        <Box
          label="Solution"
          hint={`${secrecy} With a code language it shows as code, unless it has Markdown fences.`}
          code
          {...bound("solution")}
        />
        <div className="row end">
          <Button onClick={cancel}>Cancel</Button>
          <Button type="submit" variant="primary" busy={busy || saved === "loading"}>
            {edited ? "Save" : "Save as a draft"}
          </Button>
        </div>
      </Form>
    </div>
  );
}

interface BoxProps {
  label: string;
  hint?: string;
  error?: string;
  rows?: number;
  code?: boolean;
  value: string;
  onChange(event: { target: { value: string } }): void;
}

function Box({ label, hint, error, rows = 4, code, ...box }: BoxProps) {
  return (
    <Field label={label} hint={hint} error={error}>
      {(control) => (
        <textarea
          {...control}
          {...box}
          rows={rows}
          className={code ? css.code : undefined}
          dir={code ? "ltr" : "auto"}
          spellCheck={!code}
        />
      )}
    </Field>
  );
}
