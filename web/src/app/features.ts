import type { Feature } from "../room/contract";

/** What each folder under `features` declares, in the order of the folders' names. */
export const features = Object.values(
  import.meta.glob<Feature>("../features/*/feature.{ts,tsx}", { eager: true, import: "feature" }),
);
