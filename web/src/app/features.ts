import type { Feature } from "../room/contract";

/** Every folder with a `feature.ts` is part of the room. */
export const features = Object.values(
  import.meta.glob<Feature>("../features/*/feature.{ts,tsx}", { eager: true, import: "feature" }),
);
