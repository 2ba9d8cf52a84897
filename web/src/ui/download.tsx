import type { Refusal } from "@atelier/client";
import { Download, LoaderCircle } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Button, type ButtonLook } from "./Button";
import css from "./download.module.css";
import { fetchFile } from "./fetchFile";
import { toast } from "./notifications";
import { worded } from "./refusals";
import { useAction } from "./useAction";

/** The browser has long since begun to save the file by then. */
const KEEP_BLOB_MS = 60_000;

/** Excel splits at semicolons wherever a comma is the decimal mark. */
export const CSV_SEPARATOR = (0.5).toLocaleString().includes(",") ? "semicolon" : "comma";

export function DownloadButton({ url, icon = Download, ...look }: ButtonLook & { url: URL }) {
  const { start, busy, progress } = useDownload(url);
  return (
    <span className={css.download} data-busy={busy}>
      <Button {...look} icon={busy ? LoaderCircle : icon} busy={busy} onClick={() => start()} />
      {progress}
    </span>
  );
}

/** It stays a link, so that its address can be copied. */
export function DownloadLink(props: { url: string; title?: string; children: ReactNode }) {
  const { start, progress } = useDownload(props.url);
  return (
    <>
      <a
        href={props.url}
        download
        title={props.title}
        onClick={(event) => {
          event.preventDefault();
          void start();
        }}
      >
        {props.children}
      </a>
      {progress}
    </>
  );
}

/** The page fetches the file itself, since it cannot see a browser's own download fail. */
function useDownload(url: URL | string) {
  const [obstacle, setObstacle] = useState<Refusal>();
  const shown = useRef(false);
  useEffect(() => {
    shown.current = true;
    return () => {
      shown.current = false;
    };
  }, []);

  const { run, busy, refusal } = useAction(async () => {
    setObstacle(undefined);
    try {
      const { blob, name } = await fetchFile(url, { onRetry: setObstacle });
      save(blob, name);
    } catch (error) {
      if (!shown.current) toast(failureOf(error));
      throw error;
    }
  });

  let progress: ReactNode;
  if (busy) {
    progress = (
      <span className={css.progress} role="status">
        {obstacle ? `${causeOf(obstacle)} Still trying…` : "Downloading…"}
      </span>
    );
  } else if (refusal) {
    progress = (
      <span key="failure" className={css.failure} role="alert">
        {failureOf(refusal)}
      </span>
    );
  }
  return { start: run, busy, progress };
}

function causeOf({ code }: Refusal): string {
  return code === "offline" || code === "unavailable" ? "No answer yet." : "Atelier is busy.";
}

function failureOf(error: unknown): string {
  return `The download failed. ${worded(error).message}`;
}

function save(blob: Blob, name = ""): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_BLOB_MS);
}
