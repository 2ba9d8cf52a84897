import type { Role } from "@atelier/client";
import { useFrames, useRoom } from "../../room/hooks";
import { api } from "../../ui/server";
import { usePagedQuery } from "../../ui/usePagedQuery";
import css from "./chat.module.css";

export interface Recipients {
  role?: Role;
  tag?: string;
}

interface AudienceChoiceProps {
  value: Recipients;
  onChange(value: Recipients): void;
}

/** Whom an announcement is for. Staff get every announcement, so one role stands for them all. */
export default function AudienceChoice({ value, onChange }: AudienceChoiceProps) {
  const { workshopId } = useRoom();
  const { items = [], reload } = usePagedQuery([workshopId, "tags"], () =>
    api.get("workshops/{id}/tags", { id: workshopId }),
  );
  useFrames(({ type }) => type === "tags_changed" && reload());

  const choices: [string, Recipients][] = [
    ["To everyone", {}],
    ["To staff", { role: "moderator" }],
    ...items.map(({ tag, people }): [string, Recipients] => [`To ${tag} (${people})`, { tag }]),
  ];
  // A draft's tag may have gone out of use, and must not then look like everyone.
  if (value.tag && !items.some(({ tag }) => tag === value.tag)) {
    choices.push([`To ${value.tag}`, value]);
  }
  return (
    <select
      className={css.audience}
      aria-label="Audience"
      value={choices.findIndex(([, to]) => to.role === value.role && to.tag === value.tag)}
      onChange={(event) => onChange(choices[Number(event.target.value)]?.[1] ?? value)}
    >
      {choices.map(([label], index) => (
        <option key={label} value={index}>
          {label}
        </option>
      ))}
    </select>
  );
}
