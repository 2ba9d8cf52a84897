import { ArrowLeft, PencilRuler } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Badge, Empty } from "../../ui/states";
import css from "./exercise.module.css";
import { StatusBadge } from "./statuses";

/** The exercise that a panel has open. It opens `followed` whenever that becomes another. */
export function useOpened(followed?: string) {
  const [state, setState] = useState({ followed, id: followed });
  if (state.followed !== followed) setState({ followed, id: followed ?? state.id });
  const exercise = useRoomState(({ exercises }) =>
    exercises.list.find(({ id }) => id === state.id),
  );

  function open(id: string | undefined) {
    // What had the focus is about to go.
    const panel = document.activeElement?.closest("[role=tabpanel]");
    requestAnimationFrame(() => panel?.querySelector("button")?.focus());
    setState((old) => ({ ...old, id }));
  }
  return [exercise, open] as const;
}

export function ExerciseList({ onOpen }: { onOpen(id: string): void }) {
  const list = useRoomState(({ exercises }) => exercises.list);
  const work = useRoomState(({ exercise_work }) => exercise_work);
  if (list.length === 0) {
    return (
      <Empty icon={PencilRuler} title="No exercises yet">
        Write them ahead as drafts. Start one, and see who is done, stuck, working or silent.
      </Empty>
    );
  }
  return (
    <ul className="plain-list" aria-label="Exercises">
      {list.map(({ id, title, status, minutes, revealed }) => (
        <li key={id}>
          <button type="button" className={css.entry} onClick={() => onOpen(id)}>
            <bdi>{title}</bdi>
            <span className="row tight">
              {status === "draft" && <Badge tone="warn">Draft</Badge>}
              {status === "running" && <Badge tone="accent">Running</Badge>}
              {status === "ended" && <Badge>Ended</Badge>}
              {status === "draft" && minutes && <Badge>{minutes} min</Badge>}
              {revealed && <Badge>Solution revealed</Badge>}
              {work[id] && <StatusBadge of={work[id].status} />}
              {Boolean(work[id]?.comment_count) && <Badge tone="warn">Commented</Badge>}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

export function Back({ onBack, children }: { onBack(): void; children?: ReactNode }) {
  return (
    <div className={`row spread ${css.back}`}>
      <Button small variant="quiet" icon={ArrowLeft} onClick={onBack}>
        All exercises
      </Button>
      {children}
    </div>
  );
}
