import { isStaff, type Message } from "@atelier/client";

/** The server's rule for who may write in spite of a mute: staff have written since they did. */
export function awaitsReply(messages: readonly Message[], userId: string): boolean {
  const last = messages.findLast(
    ({ sender_id, sender_role }) => sender_id === userId || (sender_role && isStaff(sender_role)),
  );
  return last !== undefined && last.sender_id !== userId;
}
