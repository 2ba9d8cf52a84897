import type { Poll } from "@atelier/client";
import { Copy, Pencil, RotateCcw, Trash2 } from "lucide-react";
import { useSendCommand } from "../../room/useSendCommand";
import { Menu, MenuItem } from "../../ui/Menu";

const DELETION = {
  title: "Delete this poll?",
  body: "It is erased for everyone, with its votes, and cannot be brought back.",
  action: "Delete",
};

interface PollMenuProps {
  poll: Poll;
  onEdit(poll: Poll, as: "draft" | "copy"): void;
}

export default function PollMenu({ poll, onEdit }: PollMenuProps) {
  const send = useSendCommand();
  return (
    <Menu name="More for this poll" look={{ small: true }}>
      {poll.status === "draft" && (
        <MenuItem icon={Pencil} onSelect={() => onEdit(poll, "draft")}>
          Edit
        </MenuItem>
      )}
      {poll.status === "closed" && !poll.revealed && (
        <MenuItem icon={RotateCcw} onSelect={() => send({ type: "poll_open", poll_id: poll.id })}>
          Reopen
        </MenuItem>
      )}
      <MenuItem icon={Copy} onSelect={() => onEdit(poll, "copy")}>
        Duplicate
      </MenuItem>
      <MenuItem
        icon={Trash2}
        danger
        onSelect={() => send({ type: "poll_delete", poll_id: poll.id }, DELETION)}
      >
        Delete
      </MenuItem>
    </Menu>
  );
}
