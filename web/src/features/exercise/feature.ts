import { isStaff } from "@atelier/client";
import { PencilRuler } from "lucide-react";
import { lazy } from "react";
import { cannotLead } from "../../room/abilities";
import type { Feature } from "../../room/contract";
import type { ExerciseForm } from "./Editor";
import { boardChangesSlice, stuckCount } from "./exercises";
import type { Answer } from "./OwnSubmission";

export const feature: Feature = {
  slices: { boardChanges: boardChangesSlice },
  drafts: [
    {
      name: "submission",
      label: "Your answer to an exercise",
      stranded: ({ me, exercises }, id) => isStaff(me.role) || exercises.staged?.exercise_id !== id,
      texts: ({ content, unchanged }: Answer) => (unchanged ? [] : [content]),
    },
    {
      name: "comment",
      label: "Your comment",
      stranded: (room, id) =>
        cannotLead(room) || !room.exercises.list.some((each) => each.id === id),
    },
    {
      name: "exercise-form",
      label: "Your exercise",
      stranded: cannotLead,
      texts: (form: ExerciseForm) => [
        form.title,
        form.instructions,
        form.starter_code,
        ...form.hints,
        form.solution,
      ],
    },
  ],
  panels: [
    {
      id: "exercises",
      order: 50,
      label: "Exercises",
      icon: PencilRuler,
      Component: lazy(() => import("./ExercisesPanel")),
      visible: ({ me, exercises }) => isStaff(me.role) || exercises.list.length > 0,
      countsAsUnread: ({ type, payload }, { me }) =>
        type === "submission_commented" && payload.user_id === me.user_id,
      waiting: ({ exercises }) => stuckCount(exercises) || undefined,
    },
  ],
  stage: [
    {
      id: "exercise",
      order: 3,
      Component: lazy(() => import("./StageExercise")),
      active: ({ exercises }) => exercises.staged !== null,
      countsAsUnread: ({ type }) => type === "exercise_staged" || type === "submission_shown",
      switchesToStage: ({ type }) => type === "exercise_started",
    },
  ],
  slots: { projector: lazy(() => import("./ProjectedExercise")) },
  announce({ type, payload }, { me }) {
    switch (type) {
      case "exercise_started":
        return `An exercise has started: ${payload.title}`;
      case "exercise_extended":
        return "The exercise has more time";
      case "exercise_ended":
        return "The exercise is over";
      case "exercise_revealed":
        return `The solution is revealed: ${payload.title}`;
      case "submission_shown":
        return "A submission is on the stage";
      case "submission_commented":
        return payload.user_id === me.user_id ? "Your submission has a comment" : undefined;
      default:
        return undefined;
    }
  },
};
