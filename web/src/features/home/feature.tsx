import { lazy } from "react";
import type { Feature } from "../../room/contract";
import { useObservable } from "../../ui/observable";
import { Page } from "../../ui/Page";
import { route } from "../../ui/routes";
import { currentUser } from "../../ui/server";
import { WelcomePage } from "../join/WelcomePage";

const WorkshopList = lazy(() => import("./WorkshopList"));

function HomePage() {
  const user = useObservable(currentUser);
  if (!user) return <WelcomePage />;
  return (
    <Page key={user.id} title="My workshops">
      <WorkshopList user={user} />
    </Page>
  );
}

export const feature: Feature = { routes: [route("/", () => <HomePage />)] };
