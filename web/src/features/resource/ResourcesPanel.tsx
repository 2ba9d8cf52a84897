import { isStaff, type Resource } from "@atelier/client";
import { FolderOpen } from "lucide-react";
import { forStaff } from "../../room/forStaff";
import { useRoomState } from "../../room/hooks";
import { Empty } from "../../ui/states";
import { ResourceCard } from "./ResourceCard";
import css from "./resource.module.css";
import { released } from "./resources";

const AddResources = forStaff<object>(() => import("./AddResources"));

export default function ResourcesPanel() {
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const resources = useRoomState((room) => room.resources);
  return (
    <div className={`stack ${css.panel}`}>
      <AddResources />
      {resources.length === 0 && (
        <Empty icon={FolderOpen} title="No resources yet">
          {staff
            ? "Prepare code, links, files and slides now, and release each when its moment comes."
            : "Code, links, files and slides appear here when the instructor shares them."}
        </Empty>
      )}
      <Group
        title="Prepared · only staff see these"
        resources={resources.filter((one) => !one.released_at)}
      />
      <Group title="Shared with everyone" resources={released(resources)} />
    </div>
  );
}

function Group({ title, resources }: { title: string; resources: Resource[] }) {
  if (resources.length === 0) return null;
  return (
    <section className={css.list} aria-label={title}>
      <h2 className="eyebrow">{title}</h2>
      {resources.map((resource) => (
        <ResourceCard key={resource.id} resource={resource} />
      ))}
    </section>
  );
}
