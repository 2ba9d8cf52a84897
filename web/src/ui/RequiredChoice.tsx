import { type ReactNode, useId } from "react";
import css from "./Checkbox.module.css";

interface RequiredChoiceProps<Value> {
  legend: ReactNode;
  options: readonly (readonly [value: Value, label: ReactNode])[];
  value: Value | undefined;
  onChange(value: Value): void;
}

/** A question that may start without an answer. Its form is not submitted until it has one. */
export function RequiredChoice<Value extends string | boolean>(props: RequiredChoiceProps<Value>) {
  const name = useId();
  return (
    <fieldset className={css.choice}>
      <legend>{props.legend}</legend>
      {props.options.map(([value, label]) => (
        <label key={String(value)} className={css.check}>
          <input
            type="radio"
            name={name}
            required
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
