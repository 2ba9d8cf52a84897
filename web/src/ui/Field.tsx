import { type ComponentProps, type ReactNode, useId } from "react";
import css from "./forms.module.css";

interface Labelling {
  label: string;
  /** For a control whose placeholder says what it is. */
  labelHidden?: boolean;
  hint?: ReactNode;
  error?: string;
}

interface ControlProps {
  id: string;
  "aria-invalid": boolean;
  "aria-describedby": string | undefined;
}

/** A label, a hint and an error, tied to the control that `children` makes. */
export function Field({
  label,
  labelHidden,
  hint,
  error,
  children,
}: Labelling & { children(control: ControlProps): ReactNode }) {
  const id = useId();
  const note = error ?? hint;
  const noteId = note ? `${id}-note` : undefined;
  return (
    <div className={css.field}>
      <label htmlFor={id} className={labelHidden ? "visually-hidden" : undefined}>
        {label}
      </label>
      {children({ id, "aria-invalid": error !== undefined, "aria-describedby": noteId })}
      {note && (
        <p id={noteId} className={error ? css.error : "muted small"}>
          {note}
        </p>
      )}
    </div>
  );
}

export function TextField({
  label,
  labelHidden,
  hint,
  error,
  ...input
}: Labelling & ComponentProps<"input">) {
  return (
    <Field label={label} labelHidden={labelHidden} hint={hint} error={error}>
      {(control) => <input {...input} {...control} />}
    </Field>
  );
}
