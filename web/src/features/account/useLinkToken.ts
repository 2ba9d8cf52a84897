import { useEffect } from "react";
import { useLocationProperty } from "wouter/use-browser-location";
import { tabStorage } from "../../ui/storage";

/** The secret after the # of a link. The tab keeps it, for a detour through the sign-in page. */
export function useLinkToken(kind: string): string {
  const inLink = useLocationProperty(() => location.hash.slice(1));
  useEffect(() => {
    if (inLink) tabStorage.write(`link:${kind}`, inLink);
  }, [kind, inLink]);
  return inLink || (tabStorage.read<string>(`link:${kind}`) ?? "");
}
