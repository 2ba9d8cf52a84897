import type { Http, Paged } from "@atelier/client";
import { type ReactNode, useState } from "react";
import { useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Checkbox } from "../../ui/Checkbox";
import { useDialogs } from "../../ui/dialogs";
import { oneLine } from "../../ui/typed/TypedText";
import css from "./board.module.css";
import { ExerciseQuery } from "./ExerciseQuery";
import { Review } from "./Review";
import { type PeopleFilter, peopleSource, type Source, teamsSource } from "./sources";
import { StatusBadge } from "./statuses";
import { Tally } from "./Tally";

/** Each refresh loads all the rows in view, so there are only as many as one page holds. */
const LIMITS = [30, 100, 300, 1_000];

export function Teams({ id, onPick }: { id: string; onPick(team: Http.ExerciseTeam): void }) {
  const [byNeed, setByNeed] = useState(false);
  return (
    <>
      <Checkbox checked={byNeed} onChange={setByNeed}>
        Most stuck first
      </Checkbox>
      <Rows name="Teams" source={(limit) => teamsSource(id, byNeed ? "need" : "number", limit)}>
        {(team) => (
          <li key={team.team_id}>
            <button type="button" className={css.team} onClick={() => onPick(team)}>
              <bdi className="truncate">{team.name ?? "No team"}</bdi>{" "}
              <Tally counts={team.counts} />
            </button>
          </li>
        )}
      </Rows>
    </>
  );
}

export function People({
  id,
  language,
  filter,
}: {
  id: string;
  language: string;
  filter: PeopleFilter;
}) {
  const { show } = useDialogs();
  const read = ({ user_id, name }: Http.ExercisePerson) =>
    show(`Submission by ${name}`, <Review id={id} userId={user_id} language={language} />);
  return (
    <Rows name="People" source={(limit) => peopleSource(id, filter, limit)}>
      {(person) => (
        <li key={person.user_id} className={css.person}>
          <p className="truncate">
            <bdi>{person.name}</bdi> <span className="muted small">{remarks(person)}</span>
          </p>
          <StatusBadge of={person.status} />
          {person.preview !== null && (
            <button type="button" className={css.preview} onClick={() => read(person)}>
              <span className="visually-hidden">Read the submission by {person.name}: </span>
              {oneLine(person.preview)}
            </button>
          )}
        </li>
      )}
    </Rows>
  );
}

function remarks({ team_name, role, left_at, online, comment_count }: Http.ExercisePerson): string {
  const away = left_at ? "left" : !online && "offline";
  return [team_name, role !== "attendee" && `now ${role}`, away, comment_count > 0 && "commented"]
    .filter(Boolean)
    .join(" · ");
}

interface RowsProps<Row> {
  name: string;
  source(limit?: number): Source<Paged<Row>>;
  children(row: Row): ReactNode;
}

function Rows<Row>({ name, source, children }: RowsProps<Row>) {
  const changes = useRoomState(({ boardChanges }) => boardChanges);
  const online = useRoomState(({ presence }) => presence.count);
  const [step, setStep] = useState(0);
  return (
    <ExerciseQuery source={source(LIMITS[step])} change={`${changes} ${online}`}>
      {({ items, next_cursor }) => (
        <>
          {items.length === 0 ? (
            <p className={`muted small ${css.nobody}`}>Nobody here.</p>
          ) : (
            <ul className="plain-list" aria-label={name}>
              {items.map(children)}
            </ul>
          )}
          {next_cursor &&
            (step + 1 < LIMITS.length ? (
              <Button small onClick={() => setStep(step + 1)}>
                Show more
              </Button>
            ) : (
              <p className="muted small">
                There are more. Narrow the list by name, status or team.
              </p>
            ))}
        </>
      )}
    </ExerciseQuery>
  );
}
