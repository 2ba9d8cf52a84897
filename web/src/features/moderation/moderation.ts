import { type Sanction, sanctionKey } from "@atelier/client";

export function isMuted(sanctions: readonly Sanction[], userOrMessageId: string): boolean {
  return sanctions.some((sanction) => sanctionKey(sanction) === `mute:${userOrMessageId}`);
}

export function banWarning(name: string) {
  return {
    title: `Ban ${name}?`,
    body: "They lose their seat and cannot join again. A guest could still return from another browser: to prevent that, lock the room or renew the join code.",
    action: "Ban",
  };
}
