import { useQuery } from "@tanstack/react-query";
import { useId, useState } from "react";
import { useRoom } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Field, TextField } from "../../ui/Field";
import { FileButton } from "../../ui/FileButton";
import { toast } from "../../ui/notifications";
import { worded } from "../../ui/refusals";
import { Section } from "../../ui/Section";
import { api } from "../../ui/server";
import { Loading, Notice } from "../../ui/states";
import { useAction } from "../../ui/useAction";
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

export function Import({ onImported }: { onImported(): void }) {
  const [pasted, setPasted] = useState("");
  const [list, setList] = useState<Blob>();

  function imported() {
    setList(undefined);
    setPasted("");
    onImported();
  }

  return (
    <Section title="Add or update people">
      {list ? (
        <Review list={list} onBack={() => setList(undefined)} onImported={imported} />
      ) : (
        <>
          <Field
            label="Paste a list"
            hint="Rows from a spreadsheet with name and email, and if you like role, team and tags. Addresses alone will do."
          >
            {(control) => (
              <textarea
                rows={4}
                spellCheck={false}
                {...control}
                value={pasted}
                onChange={(event) => setPasted(event.target.value)}
              />
            )}
          </Field>
          <div className="row end">
            <FileButton accept=".csv,.tsv,.txt,.xlsx" onFile={setList}>
              Choose a file
            </FileButton>
            <Button
              variant="primary"
              disabled={!pasted.trim()}
              onClick={() => setList(new Blob([pasted]))}
            >
              Preview
            </Button>
          </div>
        </>
      )}
    </Section>
  );
}

function Review({ list, onBack, onImported }: { list: Blob; onBack(): void; onImported(): void }) {
  const { workshopId } = useRoom();
  const [encoding, setEncoding] = useState("");
  const [sheet, setSheet] = useState("");
  const send = (dry_run: boolean) =>
    api.post("workshops/{id}/roster", {
      id: workshopId,
      body: list,
      dry_run,
      encoding: encoding || undefined,
      sheet: sheet || undefined,
    });
  // The file cannot be part of a key, and is the same for as long as this is shown.
  const { data: outcome, error } = useQuery({
    queryKey: ["roster-preview", useId(), encoding, sheet],
    queryFn: () => send(true),
  });
  const refusal = error && worded(error);
  const importing = useAction(async () => {
    const { people, added } = await send(false);
    toast(
      `Imported: ${added.toLocaleString()} new, ${(people.length - added).toLocaleString()} listed already.`,
    );
    onImported();
  });
  const failure = refusal ?? importing.refusal;
  const encodingInDoubt =
    encoding !== "" ||
    [refusal?.message, ...(outcome?.notes ?? [])].some((text) => text?.includes("encoding"));

  return (
    <>
      {failure && <Notice tone="bad">{failure.message}</Notice>}
      {encodingInDoubt && (
        <Field label="Encoding">
          {(control) => (
            <select
              {...control}
              value={encoding}
              onChange={(event) => setEncoding(event.target.value)}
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
      {(sheet !== "" || refusal?.messageFor("sheet")) && (
        <TextField
          label="Sheet"
          hint="Type its name, and press Enter."
          defaultValue={sheet}
          onBlur={(event) => setSheet(event.target.value)}
          onKeyDown={(event) => event.key === "Enter" && setSheet(event.currentTarget.value)}
        />
      )}
      {outcome ? <Preview outcome={outcome} /> : !refusal && <Loading>Reading the list…</Loading>}
      <div className="row end">
        <Button variant="quiet" onClick={onBack}>
          Back
        </Button>
        {!!outcome?.people.length && (
          <Button variant="primary" busy={importing.busy} onClick={() => importing.run()}>
            Import {outcome.people.length.toLocaleString()}{" "}
            {outcome.people.length === 1 ? "person" : "people"}
          </Button>
        )}
      </div>
    </>
  );
}
