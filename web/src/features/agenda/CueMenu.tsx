import { ChevronDown, Coffee, SkipForward, TimerReset, X } from "lucide-react";
import { useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Menu, MenuItem } from "../../ui/Menu";
import { nextItem } from "./agenda";
import { BREAK_MINUTES, CUES, UNTIMED } from "./cues";

export default function CueMenu() {
  const send = useSendCommand();
  const kind = useRoomState(({ agenda }) => agenda.cue?.kind);
  const next = useRoomState(({ agenda }) => nextItem(agenda));
  return (
    <Menu name="Change the cue" look={{ small: true, icon: ChevronDown }}>
      {next && (
        <MenuItem icon={SkipForward} onSelect={() => send({ type: "agenda_go", item_id: next.id })}>
          Next agenda item
        </MenuItem>
      )}
      {UNTIMED.map((other) => (
        <MenuItem
          key={other}
          icon={CUES[other].icon}
          onSelect={() => send({ type: "cue_set", kind: other })}
        >
          {CUES[other].word}
        </MenuItem>
      ))}
      {kind === "break" ? (
        <MenuItem icon={TimerReset} onSelect={() => send({ type: "cue_extend", seconds: 120 })}>
          Add 2 minutes
        </MenuItem>
      ) : (
        BREAK_MINUTES.map((minutes) => (
          <MenuItem
            key={minutes}
            icon={Coffee}
            onSelect={() => send({ type: "cue_set", kind: "break", seconds: minutes * 60 })}
          >
            Break for {minutes} minutes
          </MenuItem>
        ))
      )}
      {kind && (
        <MenuItem icon={X} onSelect={() => send({ type: "cue_clear" })}>
          Clear the cue
        </MenuItem>
      )}
    </Menu>
  );
}
