import { isStaff, MAX_LISTED, type Role, withRole } from "@atelier/client";
import { RefreshCw, SearchX } from "lucide-react";
import { useState } from "react";
import { useFrames, useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { PagedList } from "../../ui/PagedList";
import { Segmented } from "../../ui/Segmented";
import { searchFor } from "../../ui/search";
import { api } from "../../ui/server";
import { Empty, Loading } from "../../ui/states";
import { useDebouncedSearch } from "../../ui/useDebouncedSearch";
import { usePagedQuery } from "../../ui/usePagedQuery";
import { PersonList } from "./PersonList";
import css from "./people.module.css";

const SCOPES = [
  ["online", "Here now"],
  ["all", "Everyone"],
] as const;

const RANKS: Record<Role, number> = { instructor: 0, moderator: 1, attendee: 2 };

const NO_MATCH = <Empty icon={SearchX} title="Nobody found" />;

export default function PeoplePanel() {
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const count = useRoomState(({ presence }) => presence.count);
  const [scope, setScope] = useState<"online" | "all">("online");
  const [search, setSearch] = useState("");
  const large = count > MAX_LISTED;
  const searchable = staff || !large;
  const onlineOnly = !staff || scope === "online";
  const query = searchable ? search.trim() : "";

  return (
    <div className={`stack ${css.panel}`}>
      <div className="row spread">
        <h2>{count > 0 ? `${count.toLocaleString()} here now` : "People"}</h2>
        {staff && <Segmented legend="Show" options={SCOPES} value={scope} onChange={setScope} />}
      </div>
      {searchable ? (
        <input
          type="search"
          aria-label="Search people"
          placeholder="Search by name"
          dir="auto"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      ) : (
        <p className="muted small">In a room this large, only the staff are listed.</p>
      )}
      {onlineOnly && !large ? (
        <LiveList query={query} />
      ) : (
        <Directory key={String(staff)} query={query} onlineOnly={onlineOnly} />
      )}
    </div>
  );
}

/** A small room's list, which presence signals keep current. */
function LiveList({ query }: { query: string }) {
  const { count, users } = useRoomState((room) => room.presence);
  if (count === 0) return <Loading />;
  const isFound = searchFor(query);
  const people = users
    .filter(({ name }) => isFound(name))
    .sort(
      (one, other) => RANKS[one.role] - RANKS[other.role] || one.name.localeCompare(other.name),
    );
  return people.length > 0 ? <PersonList people={people} /> : NO_MATCH;
}

/** The server's list, a page at a time. Joining makes no event, so it has a refresh button. */
function Directory({ query, onlineOnly }: { query: string; onlineOnly: boolean }) {
  const { workshopId } = useRoom();
  const settled = useDebouncedSearch(query);
  const pages = usePagedQuery(
    [workshopId, "participants", onlineOnly, settled],
    (cursor?: string) =>
      api.get("workshops/{id}/participants", {
        id: workshopId,
        online: onlineOnly || undefined,
        q: settled || undefined,
        limit: 50,
        cursor,
      }),
  );
  useFrames(({ type, payload }) => {
    if (type === "role_changed") pages.edit((people) => withRole(people, payload));
    if (type === "participant_left") {
      pages.edit((people) => people.filter((person) => person.user_id !== payload.user_id));
    }
  });

  return (
    <>
      <Button variant="quiet" small icon={RefreshCw} busy={pages.busy} onClick={pages.reload}>
        Refresh the list
      </Button>
      <PagedList pages={pages} empty={NO_MATCH}>
        {(people) => <PersonList people={people} />}
      </PagedList>
    </>
  );
}
