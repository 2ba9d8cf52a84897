import { Code, X } from "lucide-react";
import { type ClipboardEvent, useState } from "react";
import { Button } from "../Button";
import { announce } from "../notifications";
import { hasOpenFence } from "./parse";
import { fenced, looksLikeCode } from "./pastedCode";
import css from "./typed.module.css";

const REMARK = "That looks like code.";

interface Paste {
  box: HTMLTextAreaElement;
  start: number;
  text: string;
}

/**
 * Offers a code block for a paste that looks like code. Give `onPaste` to the box, and show `offer`
 * beside it. The text changes only when the person accepts.
 */
export function useCodeOffer(value: string, onChange: (value: string) => void) {
  const [paste, setPaste] = useState<Paste>();

  function onPaste({ currentTarget: box, clipboardData }: ClipboardEvent<HTMLTextAreaElement>) {
    // A textarea holds every line break as \n.
    const text = clipboardData.getData("text/plain").replace(/\r\n?/g, "\n");
    const start = box.selectionStart;
    const offered = looksLikeCode(text) && !hasOpenFence(value.slice(0, start));
    setPaste(offered ? { box, start, text } : undefined);
    if (offered) announce(`${REMARK} You can make it a code block.`);
  }

  // Words may be typed before the paste. Once it is itself edited, sent or fenced, the offer goes.
  const start = paste ? locate(paste, value) : -1;
  if (!paste || start < 0 || hasOpenFence(value.slice(0, start))) return { onPaste, offer: null };

  const close = () => {
    setPaste(undefined);
    paste.box.focus();
  };
  const accept = () => {
    onChange(fenced(value, start, start + paste.text.length));
    close();
  };
  const offer = (
    <div className={css.offer}>
      <p className="muted small">{REMARK}</p>
      <Button small icon={Code} onClick={accept}>
        Make it a code block
      </Button>
      <Button variant="quiet" small icon={X} label="hidden" onClick={close}>
        Leave it as it is
      </Button>
    </div>
  );
  return { onPaste, offer };
}

function locate({ start, text }: Paste, value: string): number {
  return value.startsWith(text, start) ? start : value.indexOf(text);
}
