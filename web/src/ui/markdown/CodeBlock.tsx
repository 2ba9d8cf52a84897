import { type ReactNode, useEffect, useMemo, useState } from "react";
import { CopyButton } from "../CopyButton";
import css from "./markdown.module.css";

type Highlight = (code: string, language: string) => ReactNode;

/** Kept once loaded, so that a row scrolled back into view is coloured from its first paint. */
let loaded: Highlight | undefined;

export function CodeBlock({ code, language }: { code: string; language?: string }) {
  const [highlight, setHighlight] = useState(() => loaded);

  useEffect(() => {
    if (highlight || !language) return;
    import("./highlight").then(
      (module) => {
        loaded = module.highlight;
        setHighlight(() => loaded);
      },
      // Without its colours the code can still be read and copied.
      () => {},
    );
  }, [highlight, language]);

  const content = useMemo(
    () => (highlight && language ? highlight(code, language) : code),
    [highlight, code, language],
  );

  return (
    <div className={css.block} dir="ltr">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre tabIndex={0}>
        <code>{content}</code>
      </pre>
      <CopyButton text={code} variant="quiet" small label="hidden">
        Copy code
      </CopyButton>
    </div>
  );
}
