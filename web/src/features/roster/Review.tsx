import type { Http, Refusal } from "@atelier/client";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useId, useState } from "react";
import { useRoom } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Checkbox } from "../../ui/Checkbox";
import { Field, TextField } from "../../ui/Field";
import { toast } from "../../ui/notifications";
import { worded } from "../../ui/refusals";
import { api } from "../../ui/server";
import { Loading, Notice } from "../../ui/states";
import { useAction } from "../../ui/useAction";
import { Columns } from "./Columns";
import { Preview } from "./Preview";

const ENCODINGS = {
  "": "Detect it",
  "windows-1252": "Western European",
  macintosh: "Western European (Mac)",
  "windows-1250": "Central European",
  "windows-1257": "Baltic",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-31j": "Japanese",
  GB18030: "Chinese, simplified",
  Big5: "Chinese, traditional",
  "EUC-KR": "Korean",
};

interface Choices {
  encoding?: string;
  sheet?: string;
  /** Forgotten when the sheet or the encoding changes. */
  columns?: Http.RosterColumn[];
  skipCancelled?: boolean;
}

/** A file that could be read in two ways is refused with its columns. */
function suggestedColumns(refusal: Refusal | null): Http.RosterColumn[] | undefined {
  const needed = refusal?.errors.find((error) => error.reason === "columns_needed");
  return needed?.params.columns;
}

/** Shows how a list is read, lets the instructor correct that, and imports it. */
export function Review(props: { list: Blob; onBack(): void; onImported(): void }) {
  const { workshopId } = useRoom();
  const [choices, setChoices] = useState<Choices>({});
  const { encoding, sheet } = choices;
  const query = {
    encoding: encoding || undefined,
    sheet: sheet || undefined,
    columns: choices.columns?.map(({ use }) => use).join(","),
    skip_cancelled: choices.skipCancelled,
  };
  const send = (dry_run: boolean) =>
    api.post("workshops/{id}/roster", { id: workshopId, body: props.list, dry_run, ...query });
  // The file cannot be part of a key, and is the same for as long as this is shown.
  const {
    data: outcome,
    error,
    isFetching,
  } = useQuery({
    queryKey: ["roster-preview", useId(), query],
    queryFn: () => send(true),
    placeholderData: keepPreviousData,
  });
  const refusal = error && worded(error);
  const importing = useAction(async () => {
    const { people, added } = await send(false);
    toast(
      `Imported: ${added.toLocaleString()} new, ${(people.length - added).toLocaleString()} listed already.`,
    );
    props.onImported();
  });
  const failure = refusal ?? importing.refusal;
  const encodingInDoubt =
    encoding !== undefined ||
    [refusal?.message, ...(outcome?.notes ?? [])].some((text) => text?.includes("encoding"));
  const suggested = suggestedColumns(refusal);
  const columns = choices.columns ?? suggested ?? outcome?.columns ?? [];
  const choose = (change: Choices) => setChoices({ ...choices, ...change });
  const chooseSheet = (name: string) => name !== sheet && setChoices({ sheet: name });

  return (
    <>
      {failure && <Notice tone={suggested ? "warn" : "bad"}>{failure.message}</Notice>}
      {encodingInDoubt && (
        <Field label="Encoding">
          {(control) => (
            <select
              {...control}
              value={encoding ?? ""}
              onChange={(event) => setChoices({ encoding: event.target.value })}
            >
              {Object.entries(ENCODINGS).map(([name, label]) => (
                <option key={name} value={name}>
                  {label}
                </option>
              ))}
            </select>
          )}
        </Field>
      )}
      {(sheet !== undefined || refusal?.messageFor("sheet")) && (
        <TextField
          label="Sheet"
          hint="Type its name, and press Enter."
          defaultValue={sheet}
          onBlur={(event) => chooseSheet(event.target.value)}
          onKeyDown={(event) => event.key === "Enter" && chooseSheet(event.currentTarget.value)}
        />
      )}
      {columns.length > 0 && (
        <Columns columns={columns} onChange={(changed) => choose({ columns: changed })} />
      )}
      {(choices.skipCancelled || !!outcome?.cancelled.length) && (
        <Checkbox
          checked={!!choices.skipCancelled}
          onChange={(skipCancelled) => choose({ skipCancelled })}
        >
          Leave out those marked as cancelled
        </Checkbox>
      )}
      {outcome ? <Preview outcome={outcome} /> : !refusal && <Loading>Reading the list…</Loading>}
      <div className="row end">
        <Button variant="quiet" onClick={props.onBack}>
          Back
        </Button>
        {suggested && (
          <Button variant="primary" onClick={() => choose({ columns: suggested })}>
            Use these columns
          </Button>
        )}
        {!!outcome?.people.length && (
          <Button
            variant="primary"
            busy={importing.busy}
            disabled={isFetching}
            onClick={() => importing.run()}
          >
            Import {outcome.people.length.toLocaleString()}{" "}
            {outcome.people.length === 1 ? "person" : "people"}
          </Button>
        )}
      </div>
    </>
  );
}
