import { type Http, Refusal } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { Unlink } from "lucide-react";
import { LinkButton } from "../../ui/Button";
import { api } from "../../ui/server";
import { Empty } from "../../ui/states";

/** True only on the server's word. If the check itself fails, the form will say what is wrong. */
export function useIsDeadLink(kind: Http.LinkKind, token: string, enabled = true): boolean {
  const { error } = useQuery({
    queryKey: ["link-check", kind, token],
    queryFn: () => api.post("auth/link-check", { body: { kind, token } }).then(() => null),
    meta: { impersonal: true },
    enabled,
  });
  return enabled && error instanceof Refusal && error.code === "unknown_link";
}

export function DeadLink({ advice }: { advice: string }) {
  return (
    <Empty
      icon={Unlink}
      heading="h1"
      title="This link does not work"
      action={<LinkButton to="/">Go to the start page</LinkButton>}
    >
      <span role="alert">It has been used or has run out. {advice}</span>
    </Empty>
  );
}
