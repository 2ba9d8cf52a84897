import type { ExerciseCounts, Http, WorkStatus } from "@atelier/client";
import { X } from "lucide-react";
import { useState } from "react";
import { useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Segmented } from "../../ui/Segmented";
import { People, Teams } from "./BoardLists";
import css from "./board.module.css";
import { ExerciseQuery } from "./ExerciseQuery";
import tiles from "./exercise.module.css";
import { boardSource } from "./sources";
import { IN_ORDER, STATUSES } from "./statuses";
import { Bar } from "./Tally";

interface BoardProps {
  id: string;
  language: string;
}

/** The counts of the staged exercise come by socket. Any other's are fetched. */
export function Board(props: BoardProps) {
  const board = useRoomState(({ exercises }) => exercises.board);
  const changes = useRoomState(({ boardChanges }) => boardChanges);
  if (board?.exercise_id === props.id) return <Counted {...props} counts={board.counts} />;
  return (
    <ExerciseQuery source={boardSource(props.id)} change={changes}>
      {(counts) => <Counted {...props} counts={counts} />}
    </ExerciseQuery>
  );
}

function Counted({ id, language, counts }: BoardProps & { counts: ExerciseCounts }) {
  const [view, setView] = useState<"people" | "teams" | "submissions">("people");
  const [status, setStatus] = useState<WorkStatus>();
  const [team, setTeam] = useState<Http.ExerciseTeam>();
  const [search, setSearch] = useState("");
  // The count is the whole room's, so it would be wrong over a narrowed list.
  const submitted = team || search.trim() ? "" : ` (${counts.submitted.toLocaleString()})`;
  const views = [
    ["people", "People"],
    ["teams", "Teams"],
    ["submissions", `Submissions${submitted}`],
  ] as const;

  function pickStatus(picked: WorkStatus) {
    setStatus(picked === status && view === "people" ? undefined : picked);
    setView("people");
  }

  function pickTeam(picked: Http.ExerciseTeam) {
    setTeam(picked);
    setStatus(undefined);
    setView("people");
  }

  const filter = {
    status: view === "people" ? status : undefined,
    team_id: team && (team.team_id ?? "none"),
    submitted: view === "submissions" || undefined,
  };
  return (
    <section className={css.board} aria-label="Board">
      <Bar counts={counts} />
      <div className={css.counts}>
        {IN_ORDER.map((one) => {
          const { word, icon: Icon } = STATUSES[one];
          return (
            <button
              key={one}
              type="button"
              className={tiles.tile}
              data-status={one}
              aria-pressed={filter.status === one}
              onClick={() => pickStatus(one)}
            >
              <strong>{counts[one].toLocaleString()}</strong>{" "}
              <span>
                <Icon size={13} aria-hidden />
                {word}
              </span>
            </button>
          );
        })}
      </div>
      <Segmented legend="Board view" options={views} value={view} onChange={setView} />
      {view === "teams" ? (
        <Teams id={id} onPick={pickTeam} />
      ) : (
        <>
          <div className={css.filters}>
            <input
              type="search"
              aria-label="Find by name"
              placeholder="Find by name"
              value={search}
              onChange={(event) => setSearch(event.target.value)}
            />
            {team && (
              <Button small icon={X} onClick={() => setTeam(undefined)}>
                <span className="visually-hidden">Stop filtering by </span>
                {team.name ?? "No team"}
              </Button>
            )}
          </div>
          <People
            key={JSON.stringify(filter)}
            id={id}
            language={language}
            filter={{ ...filter, q: search }}
          />
        </>
      )}
    </section>
  );
}
