import { type CSSProperties, type KeyboardEvent, useEffect } from "react";
import { useMediaQuery } from "../ui/useMediaQuery";
import type { Tab } from "./contract";
import css from "./room.module.css";

const TAB_WIDTH_REM = 4;

interface TabsProps {
  tabs: (Tab & { count: number })[];
  selected: string;
  vertical: boolean;
  onSelect(id: string): void;
}

export function Tabs({ tabs, selected, vertical, onSelect }: TabsProps) {
  const crowded = !useMediaQuery(`(width >= ${tabs.length * TAB_WIDTH_REM}rem)`) && !vertical;

  // A feature can open a tab that is beyond the edge of a low window.
  useEffect(() => {
    document
      .getElementById(`tab-${selected}`)
      ?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [selected]);

  function onKeyDown(event: KeyboardEvent) {
    const at = tabs.findIndex((tab) => tab.id === selected);
    const [before, after] = [at - 1, (at + 1) % tabs.length];
    const moves: Record<string, number> = {
      ArrowLeft: before,
      ArrowUp: before,
      ArrowRight: after,
      ArrowDown: after,
      Home: 0,
      End: -1,
    };
    const move = moves[event.key];
    const target = move === undefined || event.altKey ? undefined : tabs.at(move);
    if (!target) return;
    event.preventDefault();
    onSelect(target.id);
    document.getElementById(`tab-${target.id}`)?.focus();
  }

  return (
    <div
      className={css.tabs}
      data-crowded={crowded}
      style={{ "--columns": Math.ceil(tabs.length / 2) } as CSSProperties}
      role="tablist"
      aria-label="Room"
      aria-orientation={vertical ? "vertical" : "horizontal"}
      onKeyDown={onKeyDown}
    >
      {tabs.map(({ id, label, icon: Icon, count }) => (
        <button
          key={id}
          id={`tab-${id}`}
          type="button"
          role="tab"
          className={css.tab}
          aria-selected={id === selected}
          aria-controls={`view-${id}`}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => onSelect(id)}
        >
          <Icon size={20} aria-hidden />
          {label}
          {count > 0 && (
            <span className={css.count}>
              {count > 99 ? "99+" : count}
              <span className="visually-hidden"> new</span>
            </span>
          )}
        </button>
      ))}
    </div>
  );
}
