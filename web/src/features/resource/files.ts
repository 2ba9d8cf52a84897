import { Refusal, type Resource } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { useRoom } from "../../room/hooks";
import { fetchFile } from "../../ui/fetchFile";
import { api } from "../../ui/server";

export function useFileUrl(resource: Resource | undefined): string {
  return api.url("workshops/{id}/files/{file_id}", {
    id: useRoom().workshopId,
    file_id: String(resource?.file_id),
  }).href;
}

/** A file's bytes, or those from `begin` up to `end`. It outlasts a server's restart. */
export async function fetchBytes(url: string, range?: [begin: number, end: number]) {
  const headers = range && { Range: `bytes=${range[0]}-${range[1] - 1}` };
  try {
    const { blob, partial } = await fetchFile(url, { headers });
    // A proxy may answer a range with the whole file.
    return new Uint8Array(await (range && !partial ? blob.slice(...range) : blob).arrayBuffer());
  } catch (error) {
    const { code } = Refusal.from(error);
    throw code === "not_found" ? new Refusal(code, "This file is no longer shared.") : error;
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
