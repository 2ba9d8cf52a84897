import { type Http, isStaff } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { useRoom, useRoomState } from "../../room/hooks";
import { RoomScreen } from "../../room/RoomScreen";
import { Figures } from "../../ui/Figures";
import { Section } from "../../ui/Section";
import { api } from "../../ui/server";
import { LoadingOrFailed } from "../../ui/states";
import { TypedText } from "../../ui/typed/TypedText";
import { BarList, Timeline } from "./charts";
import Exports from "./Exports";
import { Feedback, PollResults, TimePresent } from "./lists";
import { formatLength } from "./report";
import css from "./report.module.css";

export default function ReportPage() {
  const staff = useRoomState(({ me }) => isStaff(me.role));
  return (
    <RoomScreen title="Report" refusal={!staff && "The report is for staff"}>
      <Sections />
    </RoomScreen>
  );
}

function Sections() {
  const { workshopId } = useRoom();
  const query = useQuery({
    queryKey: [workshopId, "report"],
    queryFn: () => api.get("workshops/{id}/report", { id: workshopId }),
  });
  const report = query.data;
  if (!report) return <LoadingOrFailed query={query} />;
  return (
    <>
      <Attendance {...report.attendance} />
      <Section title="Exercises">
        {report.exercises.length === 0 && <p className="muted">No exercise has run.</p>}
        <div className={css.grid}>
          {report.exercises.map((exercise) => (
            <Exercise key={exercise.id} {...exercise} />
          ))}
        </div>
      </Section>
      <Help {...report.help} />
      <Questions {...report.questions} />
      <PollResults />
      <Feedback />
      <TimePresent />
      <Section title="Export">
        <Exports />
      </Section>
    </>
  );
}

function Attendance({ registered, present, median_seconds, timeline }: Http.Report["attendance"]) {
  return (
    <Section title="Attendance">
      <Figures
        of={{
          "Took a seat": registered,
          Attended: present,
          "Median stay": formatLength(median_seconds),
        }}
      />
      {timeline.length > 0 ? (
        <Timeline moments={timeline} />
      ) : (
        <p className="muted">The chart begins when the workshop starts.</p>
      )}
    </Section>
  );
}

function Exercise(exercise: Http.ReportExercise) {
  const { done, stuck, working, silent, ever_stuck } = exercise;
  return (
    <article className="stack">
      <h3 dir="auto">{exercise.title}</h3>
      <BarList
        whole={done + stuck + working + silent}
        bars={[
          { label: "Done", value: done, tone: "good" },
          { label: "Working", value: working },
          { label: "Stuck", value: stuck, tone: "bad" },
          { label: "Silent", value: silent, tone: "neutral" },
        ]}
      />
      <p className="muted small">
        {done > 0 && `Typically done after ${formatLength(exercise.median_seconds_to_done)}. `}
        {ever_stuck > 0
          ? `${ever_stuck.toLocaleString()} got stuck on the way, typically after ${formatLength(exercise.median_seconds_to_stuck)}.`
          : "Nobody got stuck."}
      </p>
    </article>
  );
}

function Help({ requests, unclaimed, waits, ...help }: Http.Report["help"]) {
  const bars = waits.map(({ from_seconds, count }, index) => {
    const next = waits[index + 1]?.from_seconds;
    return {
      label: next ? `${from_seconds / 60} to ${next / 60} min` : `Over ${from_seconds / 60} min`,
      value: count,
    };
  });
  return (
    <Section title="Waiting for help">
      {requests === 0 ? (
        <p className="muted">Nobody asked for help.</p>
      ) : (
        <>
          <Figures
            of={{
              Requests: requests,
              "Not claimed": unclaimed,
              "Median wait": formatLength(help.median_wait_seconds),
              "Longest wait": formatLength(help.longest_wait_seconds),
            }}
          />
          <BarList bars={bars} />
        </>
      )}
    </Section>
  );
}

function Questions({
  asked,
  pending_count,
  unanswered_count,
  unanswered,
  by_agenda_item,
}: Http.Report["questions"]) {
  return (
    <Section title="Questions">
      <Figures
        of={{
          Asked: asked,
          Unanswered: unanswered_count,
          ...(pending_count > 0 && { "Awaiting approval": pending_count }),
        }}
      />
      {asked > 0 && by_agenda_item.length > 0 && (
        <div className="stack tight">
          <h3 className="eyebrow">By agenda item</h3>
          <BarList
            bars={by_agenda_item.map(({ id, title, questions }) => ({
              key: id,
              label: title,
              value: questions,
            }))}
          />
        </div>
      )}
      {unanswered.length > 0 && (
        <div className="stack tight">
          <h3 className="eyebrow">
            Unanswered, by votes
            {unanswered.length < unanswered_count && `: the top ${unanswered.length}`}
          </h3>
          <ol className="plain-list">
            {unanswered.map(({ id, content, votes }) => (
              <li key={id} className={css.question}>
                <b>+{votes}</b>
                <TypedText text={content} />
              </li>
            ))}
          </ol>
        </div>
      )}
    </Section>
  );
}
