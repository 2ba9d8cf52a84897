import type { WorkStatus } from "@atelier/client";
import { CircleCheck, CircleDashed, Hourglass, type LucideIcon, OctagonAlert } from "lucide-react";
import { Badge, type Tone } from "../../ui/states";

export const STATUSES: Record<WorkStatus, { word: string; icon: LucideIcon; tone: Tone }> = {
  done: { word: "Done", icon: CircleCheck, tone: "good" },
  stuck: { word: "Stuck", icon: OctagonAlert, tone: "bad" },
  working: { word: "Working", icon: Hourglass, tone: "accent" },
  silent: { word: "Silent", icon: CircleDashed, tone: "neutral" },
};

export const IN_ORDER = Object.keys(STATUSES) as WorkStatus[];

export function StatusBadge({ of }: { of: WorkStatus }) {
  const { word, icon, tone } = STATUSES[of];
  return (
    <Badge tone={tone} icon={icon}>
      {word}
    </Badge>
  );
}
