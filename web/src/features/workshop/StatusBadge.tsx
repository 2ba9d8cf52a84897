import type { WorkshopStatus } from "@atelier/client";
import { Ban, Check, Clock, Pause, Radio } from "lucide-react";
import { Badge } from "../../ui/states";

const LOOKS = {
  scheduled: { children: "Not started", tone: "neutral", icon: Clock },
  live: { children: "Live", tone: "good", icon: Radio },
  paused: { children: "Paused", tone: "warn", icon: Pause },
  completed: { children: "Ended", tone: "neutral", icon: Check },
  cancelled: { children: "Cancelled", tone: "bad", icon: Ban },
} as const;

export function StatusBadge({ status }: { status: WorkshopStatus }) {
  return <Badge {...LOOKS[status]} />;
}
