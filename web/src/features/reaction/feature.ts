import type { Feature } from "../../room/contract";
import { ReactionBar } from "./ReactionBar";

export const feature: Feature = {
  slots: { toolbar: ReactionBar },
};
