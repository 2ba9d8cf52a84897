import { Check, Copy } from "lucide-react";
import { type ComponentProps, type MouseEvent, useEffect, useState } from "react";
import { Button } from "./Button";
import { announce, toast } from "./notifications";

export function CopyButton({ text, ...look }: ComponentProps<typeof Button> & { text: string }) {
  const [copied, setCopied] = useState(false);

  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), 2_000);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy({ currentTarget }: MouseEvent) {
    if (await writeToClipboard(text, currentTarget)) {
      setCopied(true);
      announce("Copied");
    } else {
      toast("The browser did not allow copying. Select the text and copy it by hand.");
    }
  }

  return <Button {...look} icon={copied ? Check : Copy} onClick={copy} />;
}

async function writeToClipboard(text: string, button: Element): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A classroom's plain-HTTP address has no clipboard API.
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    // Safari copies only while something is selected.
    getSelection()?.selectAllChildren(button);
    const copied = document.execCommand("copy");
    getSelection()?.removeAllRanges();
    document.removeEventListener("copy", fill);
    return copied;
  }
}
