import { Pin } from "lucide-react";
import { useRoomState } from "../../room/hooks";
import { Slot } from "../../room/Slot";
import { CopyOriginal } from "../../ui/typed/CopyOriginal";
import { TypedText } from "../../ui/typed/TypedText";
import css from "./moderation.module.css";

export function Pins() {
  const pins = useRoomState((room) => room.pins);
  if (pins.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className={css.pins} aria-label="Pinned messages" tabIndex={0}>
      {pins.map((message) => (
        <article key={message.id} className={css.pin}>
          <Pin size={16} aria-hidden />
          <div>
            <TypedText text={message.content} />
            <bdi className="muted small">{message.sender_name}</bdi>
          </div>
          <CopyOriginal text={message.content} />
          <Slot of="message" message={message} />
        </article>
      ))}
    </section>
  );
}
