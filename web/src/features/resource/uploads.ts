import { type Http, Refusal } from "@atelier/client";
import { isReadable, unreadableFile } from "../../ui/chosenFile";
import { formatSize } from "../../ui/formatSize";
import { announce } from "../../ui/notifications";
import { Observable } from "../../ui/observable";
import { worded } from "../../ui/refusals";
import { api } from "../../ui/server";

export interface Upload {
  id: number;
  workshopId: string;
  name: string;
  /** From 0 to 1, once bytes are moving. */
  progress?: number;
  refusal?: Refusal;
  /** Stops it, if need be, and takes it off the list. */
  dismiss(): void;
  retry(): void;
}

/** Looks at a file before it is sent. Throws why it will not do, or gives more of the query. */
type Inspection = (file: File) => Promise<{ pages?: number }>;

/** Those that wait, run or have failed. They go on while the person does something else. */
export const uploads = new Observable<Upload[]>([]);

let lastId = 0;
let queue = Promise.resolve();

/** One goes at a time, so that the files arrive in the order in which they were chosen. */
export function upload(workshopId: string, file: File, inspect?: Inspection): void {
  const id = ++lastId;
  const cancellation = new AbortController();
  const { signal } = cancellation;
  const update = (change: Partial<Upload>) =>
    uploads.set(uploads.get().map((entry) => (entry.id === id ? { ...entry, ...change } : entry)));
  function dismiss() {
    cancellation.abort();
    uploads.set(uploads.get().filter((entry) => entry.id !== id));
  }
  function retry() {
    dismiss();
    upload(workshopId, file, inspect);
  }
  uploads.set([...uploads.get(), { id, workshopId, name: file.name, dismiss, retry }]);
  addEventListener("beforeunload", (event) => event.preventDefault(), { signal });

  queue = queue.then(async () => {
    try {
      signal.throwIfAborted();
      requireFit(file, await api.get("workshops/{id}/resources/usage", { id: workshopId }));
      const url = api.postUrl("workshops/{id}/files", {
        id: workshopId,
        name: file.name,
        ...(await inspect?.(file)),
      });
      await send(url, file, signal, (progress) => update({ progress }));
      announce(`${file.name} is uploaded.`);
      dismiss();
    } catch (error) {
      cancellation.abort();
      update({ refusal: (await isReadable(file)) ? worded(error) : unreadableFile() });
    }
  });
}

/** The server checks too, but a browser reads its answer only after sending the whole file. */
function requireFit({ size }: File, usage: Http.FileUsage): void {
  const free = Math.max(0, usage.quota_bytes - usage.used_bytes);
  if (size > usage.max_file_bytes) {
    const most = formatSize(usage.max_file_bytes);
    throw new Refusal(
      "too_large",
      `It has ${formatSize(size)}, and a file may have at most ${most}.`,
    );
  }
  if (size > free) {
    const room = `this workshop has room for ${formatSize(free)} more`;
    throw new Refusal(
      "limit_reached",
      `It has ${formatSize(size)}, and ${room}. Delete a file first.`,
    );
  }
}

/** Not fetch, which tells nothing of an upload's progress. */
function send(url: URL, file: File, signal: AbortSignal, onProgress: (share: number) => void) {
  signal.throwIfAborted();
  return new Promise<void>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", url);
    request.responseType = "json";
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 1);
    request.onloadend = () => {
      if (request.status === 201) resolve();
      else if (request.response?.code)
        reject(Refusal.fromProblem(request.response, request.status));
      else reject(new Refusal("offline", "The upload broke off. Check your connection."));
    };
    signal.addEventListener("abort", () => request.abort());
    request.send(file);
  });
}
