import type { CueKind } from "@atelier/client";
import { Coffee, Eye, Keyboard, type LucideIcon, PencilRuler } from "lucide-react";

export const CUES: Record<CueKind, { word: string; advice: string; icon: LucideIcon }> = {
  watch: { word: "Watch", advice: "No need to type", icon: Eye },
  type_along: { word: "Type along", advice: "Follow on your own computer", icon: Keyboard },
  exercise: { word: "Exercise", advice: "Your turn", icon: PencilRuler },
  break: { word: "Break", advice: "Back soon", icon: Coffee },
};

export const UNTIMED = ["watch", "type_along", "exercise"] as const;
export const BREAK_MINUTES = [5, 10, 15];
