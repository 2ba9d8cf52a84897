import type { Resource } from "@atelier/client";
import { type ReactNode, useId } from "react";
import { Button } from "../../ui/Button";
import { EditNotice } from "../../ui/edit/EditNotice";
import { Field, TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { LoadingOrFailed } from "../../ui/states";
import { useText } from "./files";
import css from "./resource.module.css";
import { type Editor, useEditor } from "./useEditor";

const LANGUAGES =
  "bash c cpp csharp css diff go html ini java javascript json kotlin lua makefile markdown perl php python r ruby rust sql swift typescript xml yaml".split(
    " ",
  );

interface ResourceFormProps {
  kind: Resource["kind"];
  resource?: Resource;
  text?: string;
}

/** Writes a snippet or a link, and renames anything else. */
export function ResourceForm({ kind, resource, text }: ResourceFormProps) {
  const editor = useEditor(kind, resource, text);
  const { values: fields, change, refusal } = editor;
  const languages = useId();
  return (
    <EditorForm editor={editor} offerRelease={!resource}>
      {kind === "link" && (
        <TextField
          label="Address"
          type="url"
          required
          placeholder="https://"
          value={fields.url}
          error={refusal?.messageFor("url")}
          onChange={({ target }) => change({ url: target.value })}
        />
      )}
      {kind === "snippet" && (
        <>
          <Field label="Code" error={refusal?.messageFor("content")}>
            {(control) => (
              <CodeBox
                {...control}
                rows={9}
                value={fields.content}
                onChange={(content) => change({ content })}
              />
            )}
          </Field>
          <TextField
            label="Language"
            hint="For highlighting. Leave it empty for plain text."
            list={languages}
            autoCapitalize="none"
            value={fields.language}
            error={refusal?.messageFor("language")}
            onChange={({ target }) => change({ language: target.value.trim() })}
          />
          <datalist id={languages}>
            {LANGUAGES.map((language) => (
              <option key={language} value={language} />
            ))}
          </datalist>
        </>
      )}
    </EditorForm>
  );
}

/** The title and the buttons, around the fields of one kind of resource. */
export function EditorForm(props: { editor: Editor; offerRelease?: boolean; children: ReactNode }) {
  const { values: fields, change, refusal, busy, run, discard, touched, inDialog } = props.editor;
  return (
    <Form refusal={refusal} onSubmit={() => run(false)}>
      <EditNotice edit={props.editor} />
      <TextField
        label="Title"
        required
        dir="auto"
        value={fields.title}
        error={refusal?.messageFor("title")}
        onChange={({ target }) => change({ title: target.value })}
      />
      {props.children}

      <div ref={inDialog} className="row end">
        {touched && (
          <Button variant="quiet" onClick={discard}>
            Discard
          </Button>
        )}
        <Button type="submit" variant={props.offerRelease ? "plain" : "primary"} busy={busy}>
          {props.offerRelease ? "Save for later" : "Save"}
        </Button>
        {props.offerRelease && (
          <Button
            variant="primary"
            busy={busy}
            onClick={({ currentTarget }) => currentTarget.form?.reportValidity() && run(true)}
          >
            Release now
          </Button>
        )}
      </div>
    </Form>
  );
}

interface CodeBoxProps {
  id: string;
  rows: number;
  value: string;
  onChange(value: string): void;
  onCaret?(offset: number): void;
}

export function CodeBox({ onChange, onCaret, ...box }: CodeBoxProps) {
  return (
    <textarea
      {...box}
      className={css.codeBox}
      required
      dir="ltr"
      spellCheck={false}
      autoCapitalize="none"
      autoCorrect="off"
      onChange={({ target }) => onChange(target.value)}
      onSelect={({ currentTarget }) => onCaret?.(currentTarget.selectionStart)}
    />
  );
}

/** Opens an editor once the resource's text is here. */
export function WithText(props: { resource: Resource; children(text: string): ReactNode }) {
  const { text, ...query } = useText(props.resource);
  return text === undefined ? <LoadingOrFailed query={query} /> : props.children(text);
}
