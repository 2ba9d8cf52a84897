import type { Refusal } from "@atelier/client";
import { useState } from "react";

/** The text of a form's fields, named as the API names them, so that each finds its own error. */
export function useFields<Values extends Record<string, string>>(initial: Values) {
  const [values, setValues] = useState(initial);
  return {
    values,
    reset: () => setValues(initial),
    bind: (name: keyof Values & string, refusal: Refusal | undefined) => ({
      name,
      required: true,
      value: values[name],
      error: refusal?.messageFor(name),
      onChange: (event: { target: { value: string } }) =>
        setValues({ ...values, [name]: event.target.value }),
    }),
  };
}
