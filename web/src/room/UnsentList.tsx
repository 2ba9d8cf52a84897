import { type Command, Refusal, type Unsent } from "@atelier/client";
import { Pencil, X } from "lucide-react";
import { Button } from "../ui/Button";
import { CopyButton } from "../ui/CopyButton";
import { useObservable } from "../ui/observable";
import { worded } from "../ui/refusals";
import { CopyOriginal } from "../ui/typed/CopyOriginal";
import { useNow } from "../ui/useNow";
import { useRoom } from "./hooks";
import css from "./UnsentList.module.css";

/** Nearly every ack comes sooner than this, and then nothing flickers. */
const SHOW_AFTER_MS = 600;

interface UnsentListProps {
  /** Picks this list's commands among those posted. Their text is their `content`. */
  includes(command: Command): boolean;
  /** Takes a refused command back for another try. Without it, the text can be copied. */
  onEdit?(command: Command): void;
}

/** What the person wrote and the server does not have: still waiting, or refused and why. */
export function UnsentList({ includes, onEdit }: UnsentListProps) {
  const entries = useObservable(useRoom().unsent).filter((entry) => includes(entry.command));
  return entries.length > 0 && <Entries entries={entries} onEdit={onEdit} />;
}

function Entries({ entries, onEdit }: { entries: Unsent[] } & Pick<UnsentListProps, "onEdit">) {
  const { connectionStatus, outbox } = useRoom();
  const online = useObservable(connectionStatus).state === "open";
  const now = useNow(SHOW_AFTER_MS / 2);
  const shown = entries.filter(
    (entry) => entry.refused || !online || now - entry.queuedAt > SHOW_AFTER_MS,
  );
  if (shown.length === 0) return null;

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <ul className={`plain-list ${css.list}`} aria-label="Unsent" tabIndex={0}>
      {shown.map(({ id, command, refused, refusedFor }) => (
        <li key={id} className={css.entry} data-refused={refused !== undefined}>
          <div>
            <p className={`as-typed ${css.text}`} dir="auto">
              {textOf(command)}
            </p>
            {refused ? (
              <p key="refused" className={css.reason} role="alert">
                Not sent. {worded(new Refusal("", refused, refusedFor)).message}
              </p>
            ) : (
              <p className={css.reason}>{online ? "Sending…" : "Waiting for the connection"}</p>
            )}
          </div>
          {/* One that still waits may have arrived already, so it cannot be taken back. */}
          {!refused ? (
            <CopyOriginal text={textOf(command)} />
          ) : (
            <div className="row tight">
              {onEdit ? (
                <Button
                  {...ICON_ONLY}
                  icon={Pencil}
                  onClick={() => {
                    onEdit(command);
                    outbox.discard(id);
                  }}
                >
                  Edit
                </Button>
              ) : (
                <CopyButton {...ICON_ONLY} text={textOf(command)}>
                  Copy
                </CopyButton>
              )}
              <Button {...ICON_ONLY} icon={X} onClick={() => outbox.discard(id)}>
                Discard
              </Button>
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}

export function textOf(command: Command): string {
  return ("content" in command && command.content) || "";
}

const ICON_ONLY = { variant: "quiet", small: true, label: "hidden" } as const;
