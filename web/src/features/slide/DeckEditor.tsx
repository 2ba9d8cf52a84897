import { Refusal, type Resource } from "@atelier/client";
import { FileUp } from "lucide-react";
import { useState } from "react";
import { useDialogs } from "../../ui/dialogs";
import { Field } from "../../ui/Field";
import { FileButton } from "../../ui/FileButton";
import { Notice } from "../../ui/states";
import { useAction } from "../../ui/useAction";
import { CodeBox, EditorForm, WithText } from "../resource/ResourceForm";
import { useEditor } from "../resource/useEditor";
import { readDeck, splitSlides } from "./deckText";
import { MarkdownSlide } from "./MarkdownSlide";
import { SlideFrame } from "./SlideFrame";
import css from "./slide.module.css";

/** Well above what the server takes, in any encoding. It only keeps the page from hanging. */
const MAX_FILE_BYTES = 500_000;
const REPLACING = {
  title: "Replace the text?",
  body: "The file's text takes the place of what is in the editor.",
  action: "Replace",
};

export default function DeckEditor({ deck }: { deck?: Resource }) {
  if (!deck) return <Editor />;
  return <WithText resource={deck}>{(text) => <Editor deck={deck} text={text} />}</WithText>;
}

function Editor({ deck, text }: { deck?: Resource; text?: string }) {
  const editor = useEditor("markdown", deck, text);
  const { values: fields, change, refusal } = editor;
  const { confirm } = useDialogs();
  const [caret, setCaret] = useState(0);
  const slides = splitSlides(fields.content);
  const lineEnd = `${fields.content}\n`.indexOf("\n", caret);
  const page = Math.max(1, splitSlides(fields.content.slice(0, lineEnd)).length);

  const opening = useAction(async (file: File) => {
    if (file.size > MAX_FILE_BYTES) {
      throw new Refusal("too_large", "This file is too long for a Markdown deck.");
    }
    const content = readDeck(new Uint8Array(await file.arrayBuffer()));
    if (fields.content && !(await confirm(REPLACING))) return;
    change({ content, title: fields.title || file.name.replace(/\.\w+$/, "") });
  });

  return (
    <EditorForm editor={editor}>
      <div className={`${css.wide} ${css.editor}`}>
        <Field
          label="Markdown"
          hint="A line of three dashes (---) starts the next slide."
          error={refusal?.messageFor("content")}
        >
          {(control) => (
            <CodeBox
              {...control}
              rows={14}
              value={fields.content}
              onChange={(content) => change({ content })}
              onCaret={setCaret}
            />
          )}
        </Field>
        <section className="stack tight" aria-label="Preview">
          <p className="muted small">
            {slides.length === 0 ? "Preview" : `Slide ${page} of ${slides.length}`}
          </p>
          <SlideFrame>
            <MarkdownSlide text={slides[page - 1] ?? ""} />
          </SlideFrame>
          <div className="row end">
            <FileButton
              variant="quiet"
              small
              icon={FileUp}
              accept=".md,.markdown,.qmd,.txt"
              onFile={opening.run}
            >
              Open a Markdown file
            </FileButton>
          </div>
          {opening.refusal && <Notice tone="bad">{opening.refusal.message}</Notice>}
        </section>
      </div>
    </EditorForm>
  );
}
