import { Presentation } from "lucide-react";
import { memo, useEffect, useState, useSyncExternalStore } from "react";
import { Boundary } from "../ui/Boundary";
import { useObservable } from "../ui/observable";
import { useTitle } from "../ui/useTitle";
import type { Tab } from "./contract";
import { useRoom, useRoomState } from "./hooks";
import css from "./room.module.css";
import { Stage } from "./Stage";
import { InView } from "./spread";
import { STAGE_TAB } from "./store";
import { Tabs } from "./Tabs";
import { useSwitchToStage } from "./useSwitchToStage";

const STAGE: Tab = {
  id: STAGE_TAB,
  order: 0,
  label: "Stage",
  icon: Presentation,
  Component: Stage,
};

/** The stage and the panels. A wide screen always shows the stage; a narrow one makes it a tab. */
export function Views({ wide, title }: { wide: boolean; title: string }) {
  const room = useRoom();
  const state = useRoomState((all) => all);
  const unread = useObservable(room.store.unread);
  const chosen = useObservable(room.tab);
  const pageHidden = useSyncExternalStore(onVisibilityChange, () => document.hidden);

  const panels = room.features
    .flatMap((feature) => feature.panels ?? [])
    .filter((panel) => panel.visible?.(state) ?? true)
    .sort((one, other) => one.order - other.order);
  const tabs = (wide ? panels : [STAGE, ...panels]).map((tab) => ({
    ...tab,
    count: tab.waiting?.(state) ?? unread[tab.id] ?? 0,
  }));
  const selected = (tabs.find((tab) => tab.id === chosen) ?? tabs[0] ?? STAGE).id;

  // A panel is mounted on its first visit and stays, with whatever was typed or scrolled in it.
  const [visited, setVisited] = useState([selected]);
  if (!visited.includes(selected)) setVisited([...visited, selected]);

  useEffect(() => {
    room.store.setInView(pageHidden ? [] : [selected, ...(wide ? [STAGE_TAB] : [])]);
  }, [room, pageHidden, selected, wide]);

  useSwitchToStage(wide);

  const total = tabs.reduce((sum, tab) => sum + tab.count, 0);
  useTitle(total > 0 ? `(${total}) ${title}` : title);

  const tabPanel = (id: string) => ({
    id: `view-${id}`,
    role: "tabpanel",
    "aria-labelledby": `tab-${id}`,
    inert: id !== selected,
  });
  const tabList = (
    <Tabs tabs={tabs} selected={selected} vertical={wide} onSelect={(id) => room.tab.set(id)} />
  );

  return (
    <div className={css.views}>
      {!wide && tabList}
      <section className={css.stage} aria-label="Stage" {...(!wide && tabPanel(STAGE_TAB))}>
        <InView value={!pageHidden && (wide || selected === STAGE_TAB)}>
          <View tab={STAGE} />
        </InView>
      </section>
      {wide && tabList}
      {panels.map((panel) => (
        <section key={panel.id} className={css.panel} {...tabPanel(panel.id)}>
          <InView value={!pageHidden && selected === panel.id}>
            {visited.includes(panel.id) && <View tab={panel} />}
          </InView>
        </section>
      ))}
    </div>
  );
}

/** Memoised, so that a view renders only for the state that it selects itself. */
const View = memo(function View({ tab }: { tab: Tab }) {
  return (
    <Boundary>
      <tab.Component />
    </Boundary>
  );
});

function onVisibilityChange(listener: () => void): () => void {
  document.addEventListener("visibilitychange", listener);
  return () => document.removeEventListener("visibilitychange", listener);
}
