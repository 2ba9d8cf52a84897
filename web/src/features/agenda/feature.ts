import { isStaff } from "@atelier/client";
import { ListOrdered } from "lucide-react";
import { lazy } from "react";
import { cannotLead } from "../../room/abilities";
import type { Feature } from "../../room/contract";
import { currentItem } from "./agenda";
import { CueBanner } from "./CueBanner";
import { ProjectedCue, StageBreak } from "./CueCard";
import { CUES } from "./cues";

export const feature: Feature = {
  drafts: [{ name: "outline", label: "Your agenda items", stranded: cannotLead }],
  panels: [
    {
      id: "agenda",
      order: 70,
      label: "Agenda",
      icon: ListOrdered,
      Component: lazy(() => import("./AgendaPanel")),
      visible: ({ me, agenda }) => isStaff(me.role) || agenda.items.length > 0,
    },
  ],
  stage: [
    {
      id: "break",
      order: 1,
      Component: StageBreak,
      active: ({ agenda }) => agenda.cue?.kind === "break",
    },
  ],
  slots: { banner: CueBanner, projector: ProjectedCue },
  announce({ type, payload }, { agenda }) {
    if (type === "agenda_advanced") return currentItem(agenda)?.title;
    if (type !== "cue_changed" || !payload.cue) return undefined;
    return `${CUES[payload.cue.kind].word}. ${payload.cue.note}`;
  },
};
