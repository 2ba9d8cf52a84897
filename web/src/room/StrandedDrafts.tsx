import { Button } from "../ui/Button";
import { useDialogs } from "../ui/dialogs";
import { KeptText } from "../ui/KeptText";
import { useObservable } from "../ui/observable";
import { Notice } from "../ui/states";
import { useDrafts, writeDraft } from "../ui/useDraft";
import type { Room } from "./room";

interface StrandedProps {
  room: Room;
  /** The room itself is gone from the page, and every form with it. */
  shutOut?: boolean;
}

/** Offers the text of forms that something else has taken away, such as a mute or a new exercise. */
export function StrandedDrafts(props: StrandedProps) {
  const { show } = useDialogs();
  const stranded = useStranded(props);
  if (stranded.length === 0) return null;
  const open = (
    <Button small onClick={() => show("Unsent text", <Texts {...props} />)}>
      Show unsent text
    </Button>
  );
  return (
    <Notice tone="warn" action={open}>
      <span role="status">Something that you typed was not sent.</span>
    </Notice>
  );
}

function Texts(props: StrandedProps) {
  const stranded = useStranded(props);
  if (stranded.length === 0) return <p className="muted">Nothing is left.</p>;
  return stranded.map(({ key, label, text }) => (
    <KeptText key={key} label={label} text={text}>
      <Button small onClick={() => writeDraft(key, undefined)}>
        Discard
      </Button>
    </KeptText>
  ));
}

function useStranded({ room, shutOut }: StrandedProps) {
  const prefix = `${room.storageKey}:`;
  const drafts = useDrafts(prefix);
  const state = useObservable(room.store.state);
  const kinds = room.features.flatMap((feature) => feature.drafts ?? []);
  return Object.entries(drafts).flatMap(([key, draft]) => {
    const [name, id = ""] = key.slice(prefix.length).split(":");
    const kind = kinds.find((each) => each.name === name);
    if (!draft || !kind || !(shutOut || (state && kind.stranded(state, id)))) return [];
    const texts = kind.texts?.(draft as never) ?? [contentOf(draft)];
    const text = texts.filter((each) => each?.trim()).join("\n\n");
    return text ? [{ key, label: kind.label, text }] : [];
  });
}

function contentOf(draft: unknown): string | undefined {
  return typeof draft === "string" ? draft : (draft as { content?: string }).content;
}
