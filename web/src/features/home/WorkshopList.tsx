import type { Http, WorkshopStatus } from "@atelier/client";
import { Plus, Presentation } from "lucide-react";
import { Link } from "wouter";
import { LinkButton } from "../../ui/Button";
import { PagedList } from "../../ui/PagedList";
import { RoleBadge } from "../../ui/RoleBadge";
import { api } from "../../ui/server";
import { Empty } from "../../ui/states";
import { formatSpan } from "../../ui/time";
import { usePagedQuery } from "../../ui/usePagedQuery";
import { CodeForm } from "../join/CodeForm";
import { StatusBadge } from "../workshop/StatusBadge";
import css from "./home.module.css";

const GROUPS: { name: string; statuses: WorkshopStatus[]; direction: 1 | -1 }[] = [
  { name: "Now", statuses: ["live", "paused"], direction: 1 },
  { name: "Coming up", statuses: ["scheduled"], direction: 1 },
  { name: "Past", statuses: ["completed", "cancelled"], direction: -1 },
];

const loadPage = (cursor?: string) => api.get("workshops", { limit: 100, cursor });

export default function WorkshopList({ user }: { user: Http.User }) {
  const pages = usePagedQuery(["workshops"], loadPage);
  const empty = (
    <div className="card">
      <Empty icon={Presentation} title="No workshops yet">
        {user.guest
          ? "Those that you join will be listed here."
          : "Create one: a title is all it takes. Those that you join are listed here too."}
      </Empty>
    </div>
  );

  return (
    <>
      <div className="row spread">
        <h1>My workshops</h1>
        {!user.guest && (
          <LinkButton to="/new" variant="primary" icon={Plus}>
            New workshop
          </LinkButton>
        )}
      </div>
      <div className={css.home}>
        <div className="stack">
          <PagedList pages={pages} empty={empty}>
            {(all) => GROUPS.map((group) => <Group key={group.name} {...group} all={all} />)}
          </PagedList>
        </div>
        <section className="card stack">
          <h2>Have a code?</h2>
          <CodeForm />
        </section>
      </div>
    </>
  );
}

function Group({
  name,
  statuses,
  direction,
  all,
}: (typeof GROUPS)[number] & { all: Http.Workshop[] }) {
  const workshops = all
    .filter((workshop) => statuses.includes(workshop.status))
    .sort((one, other) => direction * (Date.parse(one.start_time) - Date.parse(other.start_time)));
  if (workshops.length === 0) return null;
  return (
    <section className="stack tight">
      <h2 className="eyebrow">{name}</h2>
      <ul className="plain-list stack">
        {workshops.map((workshop) => (
          <Entry key={workshop.id} workshop={workshop} />
        ))}
      </ul>
    </section>
  );
}

function Entry({ workshop }: { workshop: Http.Workshop }) {
  const start = new Date(workshop.start_time);
  return (
    <li className={`card ${css.entry}`}>
      <p className={css.date} data-running={workshop.status === "live"} aria-hidden>
        <span className="eyebrow">{start.toLocaleString(undefined, { month: "short" })}</span>
        <b>{start.getDate()}</b>
      </p>
      <div className="stack tight">
        <h3>
          <Link to={`/w/${workshop.id}`}>
            <bdi>{workshop.title}</bdi>
          </Link>
        </h3>
        <p className="muted small">{formatSpan(workshop.start_time, workshop.end_time)}</p>
        <p className="row">
          <StatusBadge status={workshop.status} />
          {workshop.role && <RoleBadge of={workshop.role} />}
        </p>
      </div>
    </li>
  );
}
