import { Backoff, Refusal, type Resource } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { useRoom } from "../../room/hooks";
import { api } from "../../ui/server";

const ATTEMPTS = 6;
const ATTEMPT_TIMEOUT_MS = 120_000;

export function useFileUrl(resource: Resource | undefined): string {
  return api.url("workshops/{id}/files/{file_id}", {
    id: useRoom().workshopId,
    file_id: String(resource?.file_id),
  }).href;
}

/** A file's bytes, or those from `begin` up to `end`. It outlasts a server's restart. */
export async function fetchBytes(url: string, range?: [begin: number, end: number]) {
  const headers = range && { Range: `bytes=${range[0]}-${range[1] - 1}` };
  const backoff = new Backoff();
  for (let attempt = 1; ; attempt++) {
    try {
      const signal = AbortSignal.timeout(ATTEMPT_TIMEOUT_MS);
      const response = await fetch(url, { headers, signal });
      if (response.ok) {
        const bytes = new Uint8Array(await response.arrayBuffer());
        // A proxy may answer a range with the whole file.
        return range && response.status === 200 ? bytes.slice(...range) : bytes;
      }
      if (response.status < 500 && response.status !== 429) {
        throw new Refusal("not_found", "This file is no longer shared.");
      }
    } catch (error) {
      if (error instanceof Refusal) throw error;
    }
    if (attempt === ATTEMPTS) {
      throw new Refusal("offline", "Atelier cannot be reached. Check your connection.");
    }
    await new Promise((resume) => setTimeout(resume, backoff.nextDelayMs()));
  }
}

/** The exact text of a snippet or a Markdown deck. */
export function useText(resource: Resource | undefined) {
  const url = useFileUrl(resource);
  const content = resource?.content;
  const { data, error, refetch } = useQuery({
    queryKey: ["file-text", url],
    queryFn: async () =>
      new TextDecoder("utf-8", { ignoreBOM: true }).decode(await fetchBytes(url)),
    enabled: resource !== undefined && typeof content !== "string",
    // A file never changes: an edit makes another.
    staleTime: Number.POSITIVE_INFINITY,
  });
  return { text: content ?? data, error, refetch };
}
