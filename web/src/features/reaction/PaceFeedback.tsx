import { Rabbit, Turtle } from "lucide-react";
import { useEffect, useState } from "react";
import { useFrames, useRoom } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { toast } from "../../ui/notifications";
import { toastFailure } from "../../ui/useAction";
import { useNow } from "../../ui/useNow";
import { type Heard, people, recent, type Wish } from "./pace";
import css from "./reaction.module.css";

const WISHES = [
  { wish: "slower", label: "Slower", Icon: Turtle },
  { wish: "faster", label: "Faster", Icon: Rabbit },
] as const;

export function PaceButtons() {
  const { outbox } = useRoom();
  const [sent, setSent] = useState<{ wish: Wish; forMs: number }>();
  useEffect(() => {
    if (!sent) return;
    const timer = setTimeout(() => setSent(undefined), sent.forMs);
    return () => clearTimeout(timer);
  }, [sent]);

  async function send(wish: Wish) {
    const { result } = await outbox.request({ type: "pace", pace: wish });
    const forMs = Number(result.again_in_ms);
    if (result.counted) {
      setSent({ wish, forMs });
      toast("Staff see this, without your name.");
    } else {
      toast(`You were counted just now. You can ask again in ${Math.ceil(forMs / 1_000)} s.`);
    }
  }

  return (
    <fieldset className={css.pace} aria-label="Ask for another pace">
      {WISHES.map(({ wish, label, Icon }) => (
        <Button
          key={wish}
          small
          variant={sent?.wish === wish ? "primary" : "quiet"}
          icon={Icon}
          aria-pressed={sent?.wish === wish}
          onClick={() => send(wish).catch(toastFailure)}
        >
          {label}
        </Button>
      ))}
    </fieldset>
  );
}

export function PaceMeter() {
  const [heard, setHeard] = useState<Heard[]>([]);
  const now = useNow(1_000);
  useFrames(({ type, payload }) => {
    const atMs = Date.now();
    if (type === "pace")
      setHeard((earlier) => [...recent(earlier, atMs), { atMs, ...payload.counts }]);
  });

  return (
    <ul
      className={`plain-list ${css.pace}`}
      aria-label="Pace"
      title="People who asked in the last minute"
    >
      {WISHES.map(({ wish, label, Icon }) => {
        const count = people(heard, wish, now);
        return (
          <li key={wish} className={css.meter} data-lit={count > 0}>
            <Icon size={16} aria-hidden />
            {label} <b>{count.toLocaleString()}</b>
          </li>
        );
      })}
    </ul>
  );
}
