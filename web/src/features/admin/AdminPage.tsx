import { type Http, Refusal } from "@atelier/client";
import { useEffect, useState } from "react";
import { Figures } from "../../ui/Figures";
import { worded } from "../../ui/refusals";
import { Section } from "../../ui/Section";
import { api } from "../../ui/server";
import { Loading, Notice } from "../../ui/states";
import { Accounts } from "./Accounts";
import { FailedJobs } from "./FailedJobs";
import { Invitations } from "./Invitations";
import { OrphanedWorkshops } from "./OrphanedWorkshops";

const POLL_MS = 3_000;

export default function AdminPage() {
  return (
    <>
      <h1>Administration</h1>
      <LiveCounts />
      <FailedJobs />
      <Invitations />
      <Accounts />
      <OrphanedWorkshops />
    </>
  );
}

function LiveCounts() {
  const [counts, setCounts] = useState<Http.ServerStats | Refusal>();
  useEffect(() => {
    let timer: number | undefined;
    let shown = true;
    async function poll() {
      setCounts(await api.get("admin/stats").catch(worded));
      if (shown) timer = window.setTimeout(poll, POLL_MS);
    }
    poll();
    return () => {
      shown = false;
      clearTimeout(timer);
    };
  }, []);

  return (
    <Section title="Right now">
      {!counts && <Loading />}
      {counts instanceof Refusal ? (
        <Notice tone="bad">{counts.message}</Notice>
      ) : (
        counts && (
          <Figures
            of={{
              People: counts.people,
              Connections: counts.connections,
              Rooms: counts.rooms,
              "Realtime nodes": counts.nodes,
            }}
          />
        )
      )}
    </Section>
  );
}
