import { useEffect } from "react";
import { useLocationProperty } from "wouter/use-browser-location";
import { tabShelf } from "../../ui/storage";

/** The secret after the # of a link. The tab keeps it, for a detour through the sign-in page. */
export function useSecret(kind: string): string {
  const inLink = useLocationProperty(() => location.hash.slice(1));
  useEffect(() => {
    if (inLink) tabShelf.write(`link:${kind}`, inLink);
  }, [kind, inLink]);
  return inLink || (tabShelf.read<string>(`link:${kind}`) ?? "");
}
