import { CircleCheck, CircleDashed, Hourglass, type LucideIcon, OctagonAlert } from "lucide-react";
import { Badge, type Tone } from "../../ui/states";
import type { Status } from "./exercises";

export const STATUSES: Record<Status, { word: string; icon: LucideIcon; tone: Tone }> = {
  done: { word: "Done", icon: CircleCheck, tone: "good" },
  stuck: { word: "Stuck", icon: OctagonAlert, tone: "bad" },
  working: { word: "Working", icon: Hourglass, tone: "accent" },
  silent: { word: "Silent", icon: CircleDashed, tone: "neutral" },
};

export const IN_ORDER = Object.keys(STATUSES) as Status[];

export function StatusBadge({ of }: { of: Status }) {
  const { word, icon, tone } = STATUSES[of];
  return (
    <Badge tone={tone} icon={icon}>
      {word}
    </Badge>
  );
}
