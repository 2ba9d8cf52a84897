import type { Paged } from "@atelier/client";
import { useRoom } from "../../room/hooks";
import { PagedList } from "../../ui/PagedList";
import { Section } from "../../ui/Section";
import { api } from "../../ui/server";
import { Table } from "../../ui/Table";
import { usePagedQuery } from "../../ui/usePagedQuery";
import { AnswerWall } from "../poll/AnswerWall";
import { Bars } from "../poll/Bars";
import { summary } from "../poll/figures";
import { formatLength } from "./report";
import css from "./report.module.css";

function useList<Item>(
  name: string,
  load: (request: { id: string; cursor?: string }) => Promise<Paged<Item>>,
) {
  const { workshopId } = useRoom();
  return usePagedQuery([workshopId, "report", name], (cursor?: string) =>
    load({ id: workshopId, cursor }),
  );
}

export function PollResults() {
  const pages = useList("polls", (request) =>
    api.get("workshops/{id}/polls", { ...request, limit: 500 }),
  );
  const asked = pages.items?.filter((poll) => poll.status !== "draft");
  return (
    <Section title="Polls">
      <PagedList
        pages={{ ...pages, items: asked }}
        empty={<p className="muted">No poll was opened.</p>}
      >
        {(polls) => (
          <div className={css.grid}>
            {polls.map((poll) => (
              <article key={poll.id} className="stack">
                <h3 dir="auto">{poll.question}</h3>
                {poll.kind === "text" ? (
                  <AnswerWall answers={poll.answers ?? []} />
                ) : (
                  <Bars poll={poll} />
                )}
                <p className="muted small">{summary(poll)}</p>
              </article>
            ))}
          </div>
        )}
      </PagedList>
    </Section>
  );
}

export function Feedback() {
  const pages = useList("feedback", (request) =>
    api.get("workshops/{id}/feedback", { ...request, limit: 50 }),
  );
  return (
    <Section title="Feedback">
      <PagedList pages={pages} empty={<p className="muted">No cards have come in.</p>}>
        {(cards) => (
          <Table name="Feedback cards" headings={["Worked", "Did not work"]}>
            {[...new Map(cards.map((card) => [card.id, card])).values()].map((card) => (
              <tr key={card.id}>
                <td dir="auto">{card.worked}</td>
                <td dir="auto">{card.did_not_work}</td>
              </tr>
            ))}
          </Table>
        )}
      </PagedList>
    </Section>
  );
}

export function TimePresent() {
  const pages = useList("report/people", (request) =>
    api.get("workshops/{id}/report/people", { ...request, limit: 50 }),
  );
  return (
    <Section title="Time present">
      <PagedList pages={pages} empty={<p className="muted">Nobody has joined.</p>}>
        {(people) => (
          <Table name="Each person's time" headings={["Name", "Role", "Present"]}>
            {people.map(({ user_id, name, role, seconds, first_seen }) => (
              <tr key={user_id}>
                <td dir="auto">{name}</td>
                <td>{role}</td>
                <td>{first_seen ? formatLength(seconds) : "Absent"}</td>
              </tr>
            ))}
          </Table>
        )}
      </PagedList>
    </Section>
  );
}
