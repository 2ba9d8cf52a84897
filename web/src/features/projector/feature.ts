import { lazy } from "react";
import type { Feature } from "../../room/contract";
import { OpenProjector } from "./OpenProjector";

export const feature: Feature = {
  screens: { projector: lazy(() => import("./Projector")) },
  slots: { menu: OpenProjector },
};
