import type { Agenda, AgendaItem } from "@atelier/client";

export function itemOf({ items }: Agenda, id: string | null | undefined): AgendaItem | undefined {
  return id ? items.find((item) => item.id === id) : undefined;
}

export const currentItem = (agenda: Agenda) => itemOf(agenda, agenda.current?.item_id);

/** The first, while none is current. */
export function nextItem({ items, current }: Agenda): AgendaItem | undefined {
  return items[items.findIndex(({ id }) => id === current?.item_id) + 1];
}
