import { type AgendaItem, isClosed, isStaff } from "@atelier/client";
import { Check, ListOrdered, Plus, SkipForward } from "lucide-react";
import { lazy } from "react";
import { forStaff } from "../../room/forStaff";
import { useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { useServerNow } from "../../room/useServerNow";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { Badge, Empty } from "../../ui/states";
import { nextItem } from "./agenda";
import css from "./agenda.module.css";
import { CUES } from "./cues";

const CueControls = forStaff(() => import("./CueControls"));
const ItemMenu = forStaff(() => import("./ItemMenu"));
const OutlineForm = lazy(() => import("./OutlineForm"));

export default function AgendaPanel() {
  const { items, current } = useRoomState(({ agenda }) => agenda);
  const leads = useRoomState(({ me, workshop }) => isStaff(me.role) && !isClosed(workshop.status));
  const at = items.findIndex(({ id }) => id === current?.item_id);
  return (
    <>
      <CueControls />
      <div className={`row ${css.bar}`}>
        <h2>Agenda</h2>
        {leads && <Steps />}
      </div>
      {items.length === 0 ? (
        <Empty icon={ListOrdered} title="No agenda yet">
          {leads &&
            "Paste your outline. Everyone sees where you are, and questions are filed by item."}
        </Empty>
      ) : (
        <ol className="plain-list" aria-label="Agenda">
          {items.map((item, index) => (
            <li key={item.id} className={css.item} aria-current={index === at ? "step" : undefined}>
              <span className={css.number}>
                {index < at ? <Check size={15} role="img" aria-label="Covered" /> : index + 1}
              </span>
              <Details item={item} since={index === at ? current?.since : undefined} />
              <ItemMenu item={item} index={index} />
            </li>
          ))}
        </ol>
      )}
    </>
  );
}

function Steps() {
  const send = useSendCommand();
  const { show } = useDialogs();
  const next = useRoomState(({ agenda }) => nextItem(agenda));
  const begun = useRoomState(({ agenda }) => agenda.current !== null);
  const onward = next ? "Next item" : "Finish";
  return (
    <>
      <Button small icon={Plus} onClick={() => show("Add to the agenda", <OutlineForm />)}>
        Add items
      </Button>
      {(next || begun) && (
        <Button
          small
          variant="primary"
          icon={SkipForward}
          onClick={() => send({ type: "agenda_go", item_id: next?.id })}
        >
          {begun ? onward : "Begin"}
        </Button>
      )}
    </>
  );
}

function Details({ item, since }: { item: AgendaItem; since: string | undefined }) {
  const facts = [item.cue && CUES[item.cue].word, item.minutes && `${item.minutes} min`];
  return (
    <div className={css.details}>
      <p>
        <bdi>{item.title}</bdi> {since && <Badge tone="accent">Now</Badge>}
      </p>
      <p className="muted small">
        {facts.filter(Boolean).join(" · ")}
        {since && <Elapsed since={since} follows={facts.some(Boolean)} />}
      </p>
    </div>
  );
}

function Elapsed({ since, follows }: { since: string; follows: boolean }) {
  const minutes = Math.floor(((useServerNow(5_000) ?? 0) - Date.parse(since)) / 60_000);
  return minutes > 0 && `${follows ? " · " : ""}${minutes.toLocaleString()} min so far`;
}
