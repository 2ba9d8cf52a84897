import { SendHorizontal } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { Button } from "./Button";
import css from "./Composer.module.css";
import { Notice } from "./states";
import { hasOpenFence } from "./typed/parse";
import { useCodeOffer } from "./typed/useCodeOffer";
import { toastFailure } from "./useAction";
import { useMediaQuery } from "./useMediaQuery";

interface ComposerProps {
  label: string;
  placeholder: string;
  /** In code points. Longer text is kept and explained, never cut off. */
  maxLength: number;
  value: string;
  onChange(value: string): void;
  /** If it throws, the reason is shown. */
  onSend(): void;
  /** Options, beside the send button. */
  children?: ReactNode;
}

/** A box for typed text that grows with its text and sends on Enter. */
export function Composer({ value, maxLength, ...props }: ComposerProps) {
  const box = useRef<HTMLTextAreaElement>(null);
  const hintId = useId();
  // A touch keyboard has no Shift+Enter, so there Enter makes a new line.
  const enterSends = !useMediaQuery("(pointer: coarse)");
  const { onPaste, offer } = useCodeOffer(value, props.onChange);
  const excess = Array.from(value).length - maxLength;

  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    element.style.height = "";
    const borders = element.offsetHeight - element.clientHeight;
    if (value) element.style.height = `${element.scrollHeight + borders}px`;
  }, [value]);

  function send() {
    box.current?.focus();
    if (value.trim() === "" || excess > 0) return;
    try {
      props.onSend();
    } catch (error) {
      toastFailure(error);
    }
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    if (event.key !== "Enter" || event.shiftKey || isComposing(event)) return;
    const beforeCaret = value.slice(0, event.currentTarget.selectionStart);
    if (event.ctrlKey || event.metaKey || (enterSends && !hasOpenFence(beforeCaret))) {
      event.preventDefault();
      send();
    }
  }

  return (
    <div className={css.composer}>
      {excess > 0 && (
        <Notice tone="bad">Too long to send: remove {excess.toLocaleString()} characters.</Notice>
      )}
      {offer}
      <textarea
        ref={box}
        rows={1}
        dir="auto"
        aria-label={props.label}
        aria-describedby={hintId}
        placeholder={props.placeholder}
        value={value}
        onChange={(event) => props.onChange(event.target.value)}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
      />
      <p id={hintId} className={hasOpenFence(value) ? "muted small" : "visually-hidden"}>
        {hasOpenFence(value)
          ? "In a code block, Enter adds a line. Close it with ```."
          : "Put code in backticks. Shift and Enter add a line."}
      </p>
      <div className={css.actions}>
        {props.children}
        <Button variant="primary" small icon={SendHorizontal} label="hidden" onClick={send}>
          Send
        </Button>
      </div>
    </div>
  );
}

/** Safari ends the composition before the Enter that confirms it, and marks that key 229. */
function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === 229;
}
