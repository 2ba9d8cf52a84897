import type { Command, FieldError, Poll } from "@atelier/client";

export const MAX_OPTIONS = 12;

/** What the editor holds. It keeps the options of every kind, so that changing kind loses nothing. */
export interface PollForm extends Pick<Poll, "question" | "kind" | "anonymous" | "results"> {
  /** The draft that is being edited. */
  pollId?: string;
  choices: { label: string; correct: boolean }[];
  scale: string[];
}

export const NO_CHOICE = { label: "", correct: false };

export const BLANK: PollForm = {
  question: "",
  kind: "single",
  choices: [NO_CHOICE, NO_CHOICE],
  scale: scaleTo(5),
  anonymous: true,
  results: "live",
};

export const YES_OR_NO: Command = {
  type: "poll_create",
  question: "Yes or no?",
  options: ["Yes", "No"],
  anonymous: true,
  open: true,
};

export function scaleTo(top: number): string[] {
  return Array.from({ length: top }, (_, index) => String(index + 1));
}

export function hasChoices({ kind }: Pick<Poll, "kind">): boolean {
  return kind === "single" || kind === "multiple";
}

export function formOf(poll: Poll, as: "draft" | "copy"): PollForm {
  const { question, kind, anonymous, options, correct = [] } = poll;
  return {
    pollId: as === "draft" ? poll.id : undefined,
    question,
    kind,
    anonymous,
    results: poll.written_results ?? poll.results,
    choices: hasChoices(poll)
      ? options.map((label, index) => ({ label, correct: correct.includes(index) }))
      : BLANK.choices,
    scale: kind === "rating" ? options : BLANK.scale,
  };
}

/** Options that were left empty are dropped. */
export function commandOf(form: PollForm, open: boolean, base_version?: string): Command {
  const { pollId, question, kind, anonymous, results } = form;
  const choices = hasChoices(form) ? form.choices.filter(({ label }) => label.trim()) : [];
  const create: Command<"poll_create"> = {
    type: "poll_create",
    question,
    kind,
    anonymous,
    results,
    open,
    options: kind === "rating" ? form.scale : choices.map(({ label }) => label.trim()),
    correct: choices.flatMap(({ correct }, index) => (correct ? [index] : [])),
  };
  return pollId ? { ...create, type: "poll_edit", poll_id: pollId, base_version } : create;
}

/** Each error of the command's options, by the place of the input at which it can be mended. */
export function optionErrors({ choices }: PollForm, errors: FieldError[]): Map<number, string> {
  const labels = choices.map(({ label }) => label.trim());
  const sent = labels.flatMap((label, place) => (label ? [place] : []));

  function placesOf({ field, reason }: FieldError): number[] {
    if (reason === "duplicate_options")
      return sent.filter((place) => labels.slice(0, place).includes(labels[place] ?? ""));
    // There are too few, since the editor has no room for too many.
    if (field === "options") return labels.includes("") ? [labels.indexOf("")] : [];
    return sent.filter((_, index) => field === `options[${index}]`);
  }

  return new Map(
    errors.flatMap((error) => placesOf(error).map((place) => [place, error.message] as const)),
  );
}
