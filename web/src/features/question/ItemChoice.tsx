import { useRoomState } from "../../room/hooks";
import css from "./question.module.css";

/** Narrows the questions to those asked at one agenda item. Empty stands for all. */
export function ItemChoice({ value, onChange }: { value: string; onChange(id: string): void }) {
  const { items, current } = useRoomState(({ agenda }) => agenda);
  if (items.length === 0) return null;
  return (
    <select
      className={css.itemChoice}
      aria-label="Agenda item"
      value={value}
      onChange={(event) => onChange(event.target.value)}
    >
      <option value="">All agenda items</option>
      {items.map(({ id, title }, index) => (
        <option key={id} value={id}>
          {`${index + 1}. ${title}${id === current?.item_id ? " (now)" : ""}`}
        </option>
      ))}
    </select>
  );
}
