import type { Http } from "@atelier/client";
import { useState } from "react";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import css from "./Columns.module.css";
import { USES, type Use, withUse } from "./columnUses";

/** Beyond so many, the columns that are not read wait behind a button. */
const FIRST_COLUMNS = 8;

interface ColumnsProps {
  columns: Http.RosterColumn[];
  onChange(columns: Http.RosterColumn[]): void;
}

/** What each column of the file is read as. */
export function Columns({ columns, onChange }: ColumnsProps) {
  const [all, setAll] = useState(false);
  // So that a column does not vanish from under the pointer when it is no longer read.
  const [readAtFirst] = useState(() => columns.map(({ use }) => use !== "ignore"));
  const shown = columns
    .map((column, index) => ({ ...column, index }))
    .filter(
      ({ use, index }) => all || index < FIRST_COLUMNS || readAtFirst[index] || use !== "ignore",
    );

  return (
    <>
      <fieldset className={css.columns}>
        <legend className="eyebrow">Which column is what</legend>
        {shown.map(({ heading, examples, use, index }) => (
          <Field
            key={index}
            label={heading || `Column ${index + 1}`}
            hint={examples.join(" · ") || "Empty"}
          >
            {(control) => (
              <select
                {...control}
                title={heading}
                value={use}
                onChange={(event) => onChange(withUse(columns, index, event.target.value as Use))}
              >
                {Object.entries(USES).map(([value, label]) => (
                  <option key={value} value={value}>
                    {label}
                  </option>
                ))}
              </select>
            )}
          </Field>
        ))}
      </fieldset>
      {shown.length < columns.length && (
        <Button onClick={() => setAll(true)}>Show all {columns.length} columns</Button>
      )}
    </>
  );
}
