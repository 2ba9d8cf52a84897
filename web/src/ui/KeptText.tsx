import type { ReactNode } from "react";
import { CopyButton } from "./CopyButton";
import css from "./KeptText.module.css";

/** Text that is in no field any more, exactly as it was typed, with a way to copy it. */
export function KeptText(props: { label: string; text: string; children?: ReactNode }) {
  return (
    <div className="stack tight">
      <div className="row spread">
        <p className="muted small">{props.label}</p>
        <div className="row tight">
          <CopyButton small variant="quiet" label="hidden" text={props.text}>
            {`Copy: ${props.label}`}
          </CopyButton>
          {props.children}
        </div>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre className={css.text} dir="auto" tabIndex={0}>
        {props.text}
      </pre>
    </div>
  );
}
