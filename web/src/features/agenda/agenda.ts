import type { Agenda, AgendaItem } from "@atelier/client";

export function itemOf({ items }: Agenda, id: string | null | undefined): AgendaItem | undefined {
  return id ? items.find((item) => item.id === id) : undefined;
}

export const currentItem = (agenda: Agenda) => itemOf(agenda, agenda.current?.item_id);

/** The first, while none is current. */
export function nextItem({ items, current }: Agenda): AgendaItem | undefined {
  return items[items.findIndex(({ id }) => id === current?.item_id) + 1];
}

/** One item a line, without its bullet. "(10 min)" at the end is its length. */
export function parseOutline(text: string): Omit<AgendaItem, "id">[] {
  return text
    .split("\n")
    .map((line) => line.trim().replace(/^([-*•]|\d+[.)])\s+/, ""))
    .filter((line) => line !== "")
    .map((line) => {
      const length = /\(([1-9]\d{0,3}) ?(?:m|mins?|minutes?)\)$/i.exec(line);
      const title = line.slice(0, length?.index).trim();
      if (!length || title === "") return { title: line, minutes: null, cue: null };
      const isBreak = /^((coffee|tea|lunch|short) )?break$|^lunch$/i.test(title);
      return { title, minutes: Number(length[1]), cue: isBreak ? "break" : null };
    });
}
