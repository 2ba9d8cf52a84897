import { Observable } from "./observable";

interface Notification {
  id: number;
  text: string;
  visible: boolean;
}

const LIFETIME_MS = 7_000;
/** Also keeps a long replay from being read out in full. */
const MOST_AT_ONCE = 4;

export const notifications = new Observable<Notification[]>([]);
let lastId = 0;

/** Shows a passing remark, which a screen reader also says. */
export function toast(text: string): void {
  add(text, true);
}

/** Tells a screen reader of a change that others can see for themselves. */
export function announce(text: string): void {
  add(text, false);
}

function add(text: string, visible: boolean): void {
  const id = ++lastId;
  notifications.set([...notifications.get(), { id, text, visible }].slice(-MOST_AT_ONCE));
  setTimeout(
    () => notifications.set(notifications.get().filter((other) => other.id !== id)),
    LIFETIME_MS,
  );
}
