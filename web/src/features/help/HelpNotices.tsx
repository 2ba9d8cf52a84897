import { type Frame, type HelpRequest, isStaff } from "@atelier/client";
import { useFrames, useRoomState } from "../../room/hooks";
import { toast } from "../../ui/notifications";
import { askerOf } from "./help";

/** Shows nothing itself. It is in the banner so as to be mounted whatever the tab. */
export function HelpNotices() {
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const open = useRoomState(({ help_requests }) => help_requests);
  useFrames((frame) => {
    const words = staff ? forStaff(frame, open) : forAsker(frame);
    if (words) toast(words);
  });
  return null;
}

function forStaff({ type, payload }: Frame, open: readonly HelpRequest[]): string | undefined {
  if (type === "help_requested") return `${askerOf(payload)} asks for help.`;
  if (type !== "help_returned") return undefined;
  const request = open.find(({ id }) => id === payload.request_id);
  return request && `${askerOf(request)} is back in the help queue.`;
}

function forAsker({ type, payload }: Frame): string | undefined {
  if (type === "help_claimed") return `${payload.helper_name} is here to help you.`;
  if (type === "help_returned") return "You are back in the help queue, and kept your place.";
  return type === "help_resolved" ? "Your request for help is resolved." : undefined;
}
