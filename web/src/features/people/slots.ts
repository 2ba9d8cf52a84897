import type { Person } from "@atelier/client";

declare module "../../room/contract" {
  interface Slots {
    /** Items of the menu that staff have for each other participant. */
    person: { person: Person };
  }
}
