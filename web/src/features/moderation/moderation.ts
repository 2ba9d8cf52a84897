import { type Sanction, sanctionKey } from "@atelier/client";

export function isMuted(sanctions: readonly Sanction[], userOrMessageId: string): boolean {
  return sanctions.some((sanction) => sanctionKey(sanction) === `mute:${userOrMessageId}`);
}
