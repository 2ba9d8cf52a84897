import type { Poll } from "@atelier/client";
import {
  CircleCheck,
  Eye,
  EyeOff,
  Lock,
  type LucideIcon,
  Play,
  Presentation,
  X,
} from "lucide-react";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";

const REVEAL_WHILE_OPEN = {
  title: "Reveal the answer?",
  body: "People are still voting. This closes the quiz for good.",
  action: "Reveal",
};

type PollStep =
  `poll_${"open" | "close" | "stage" | "unstage" | "reveal" | "results_show" | "results_hide"}`;

/** What staff can do next with a poll. */
export default function PollActions({ poll }: { poll: Poll }) {
  const send = useSendCommand();
  const open = poll.status === "open";
  const step = (type: PollStep, icon: LucideIcon, label: string, primary = false) => (
    <Button
      small
      icon={icon}
      variant={primary ? "primary" : "plain"}
      onClick={() =>
        send(
          { type, poll_id: poll.id },
          open && type === "poll_reveal" ? REVEAL_WHILE_OPEN : undefined,
        )
      }
    >
      {label}
    </Button>
  );

  // The first button stays one element through every status, so that it keeps the keyboard's focus.
  function first() {
    if (poll.status === "draft") return step("poll_open", Play, "Open", true);
    if (open) return step("poll_close", Lock, "Close voting", true);
    return poll.on_stage
      ? step("poll_unstage", X, "Take down")
      : step("poll_stage", Presentation, "Put on stage");
  }

  const running = poll.status !== "draft";
  return (
    <div className="row">
      {first()}
      {running &&
        poll.quiz &&
        !poll.revealed &&
        step("poll_reveal", CircleCheck, "Reveal answer", !open)}
      {running &&
        (poll.results === "hidden"
          ? step("poll_results_show", Eye, "Show results")
          : poll.on_stage && step("poll_results_hide", EyeOff, "Hide results"))}
    </div>
  );
}
