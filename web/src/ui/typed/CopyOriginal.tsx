import { CopyButton } from "../CopyButton";
import css from "./typed.module.css";

const NAME = "Copy original";

/** Copies typed text with its markup. With a mouse, it shows only on the row in hand. */
export function CopyOriginal({ text }: { text: string }) {
  return (
    <span className={css.copy}>
      <CopyButton text={text} variant="quiet" small label="hidden" aria-label={NAME} title={NAME}>
        {/* No hidden words, which would be copied along when someone selects several messages. */}
        {null}
      </CopyButton>
    </span>
  );
}
