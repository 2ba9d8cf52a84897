import { useState } from "react";
import { Button } from "../../ui/Button";
import { isReadable, unreadableFile } from "../../ui/chosenFile";
import { Field } from "../../ui/Field";
import { FileButton } from "../../ui/FileButton";
import { Section } from "../../ui/Section";
import { Notice } from "../../ui/states";
import { useAction } from "../../ui/useAction";
import { Review } from "./Review";

/** More than the server takes, which then says so. */
const MAX_HELD_BYTES = 17 * 1024 * 1024;

interface HeldList {
  source: Blob;
  /** A copy, so that what is imported is what the preview showed. */
  bytes: Blob;
}

async function hold(source: Blob): Promise<HeldList> {
  try {
    return { source, bytes: new Blob([await source.slice(0, MAX_HELD_BYTES).arrayBuffer()]) };
  } catch {
    throw unreadableFile();
  }
}

export function Import({ onImported }: { onImported(): void }) {
  const [pasted, setPasted] = useState("");
  const [list, setList] = useState<HeldList>();
  const [outdated, setOutdated] = useState(false);
  const choosing = useAction(async (source: Blob) => {
    setOutdated(false);
    setList(await hold(source));
  });

  async function imported() {
    setList(undefined);
    setPasted("");
    onImported();
    setOutdated(list !== undefined && !(await isReadable(list.source)));
  }

  return (
    <Section title="Add or update people">
      {list ? (
        <Review list={list.bytes} onBack={() => setList(undefined)} onImported={imported} />
      ) : (
        <>
          {choosing.refusal && <Notice tone="bad">{choosing.refusal.message}</Notice>}
          {outdated && (
            <Notice tone="warn">
              The file was saved again or moved after its preview. What the preview showed has been
              imported. Choose the file again to import your changes.
            </Notice>
          )}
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
            <FileButton accept=".csv,.tsv,.txt,.xlsx" onFile={choosing.run}>
              Choose a file
            </FileButton>
            <Button
              variant="primary"
              disabled={!pasted.trim()}
              onClick={() => choosing.run(new Blob([pasted]))}
            >
              Preview
            </Button>
          </div>
        </>
      )}
    </Section>
  );
}
