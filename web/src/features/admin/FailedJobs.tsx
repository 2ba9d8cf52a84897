import type { Http } from "@atelier/client";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { toast } from "../../ui/notifications";
import { PagedList } from "../../ui/PagedList";
import { Section } from "../../ui/Section";
import { api } from "../../ui/server";
import { formatClock, formatDate } from "../../ui/time";
import { toastFailure } from "../../ui/useAction";
import { usePagedQuery } from "../../ui/usePagedQuery";
import css from "./FailedJobs.module.css";

const DISCARDING = {
  title: "Discard this job?",
  body: "It is deleted without being done, and cannot be retried afterwards.",
  action: "Discard",
};

export function FailedJobs() {
  const pages = usePagedQuery(["admin/dead-letters"], (cursor?: string) =>
    api.get("admin/dead-letters", { cursor, limit: 10 }),
  );
  return (
    <Section
      title="Failed jobs"
      action={
        <Button small onClick={pages.reload}>
          Refresh
        </Button>
      }
    >
      <PagedList pages={pages} empty={<p className="muted">No background job has failed.</p>}>
        {(jobs) => (
          <ul className={css.list}>
            {jobs.map((job) => (
              <Job key={job.id} job={job} onSettled={pages.reload} />
            ))}
          </ul>
        )}
      </PagedList>
    </Section>
  );
}

/** `onSettled` follows a refusal too: another admin may have dealt with the job. */
function Job({ job, onSettled }: { job: Http.DeadLetter; onSettled(): void }) {
  const { confirm } = useDialogs();
  const job_id = job.id;

  async function retry() {
    await api.post("admin/dead-letters/{job_id}/retry", { job_id }).finally(onSettled);
    toast("The job is queued again.");
  }

  async function discard() {
    if (await confirm(DISCARDING))
      await api.delete("admin/dead-letters/{job_id}", { job_id }).finally(onSettled);
  }

  return (
    <li className={css.job}>
      <div className={css.facts}>
        <b>{job.kind}</b>
        <p dir="auto">{job.error}</p>
        <p className="muted small">
          Failed on {formatDate(job.failed_at)} at {formatClock(job.failed_at)}, after{" "}
          {job.attempts} {job.attempts === 1 ? "attempt" : "attempts"}
        </p>
        <p className="muted small">Job {job.id}</p>
        {job.workshop_id && <p className="muted small">Workshop {job.workshop_id}</p>}
      </div>
      <div className="row">
        <Button small onClick={() => retry().catch(toastFailure)}>
          Retry
        </Button>
        <Button small onClick={() => discard().catch(toastFailure)}>
          Discard
        </Button>
      </div>
    </li>
  );
}
