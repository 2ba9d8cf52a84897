import type { Http } from "@atelier/client";
import { Mic, MicOff, Trash2 } from "lucide-react";
import { useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Menu, MenuItem } from "../../ui/Menu";
import { isMuted } from "../moderation/moderation";

export default function AnswerMenu({
  pollId,
  answer,
}: {
  pollId: string;
  answer: Http.PollAnswer;
}) {
  const send = useSendCommand();
  const muted = useRoomState(({ sanctions }) => isMuted(sanctions, answer.id));
  const warning = {
    title: "Remove this answer?",
    body: `“${answer.text}” is erased for everyone, and its author cannot answer this poll again.`,
    action: "Remove",
  };
  return (
    <Menu name="Moderate this answer" look={{ small: true }}>
      <MenuItem
        icon={muted ? Mic : MicOff}
        onSelect={() => send({ type: muted ? "unmute" : "mute", message_id: answer.id })}
      >
        {muted ? "Unmute the author" : "Mute the author"}
      </MenuItem>
      <MenuItem
        icon={Trash2}
        danger
        onSelect={() =>
          send({ type: "poll_answer_remove", poll_id: pollId, answer_id: answer.id }, warning)
        }
      >
        Remove
      </MenuItem>
    </Menu>
  );
}
