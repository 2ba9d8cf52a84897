import { lazy } from "react";
import type { Feature } from "../../room/contract";
import { Page } from "../../ui/Page";
import { route } from "../../ui/routes";
import { EnterPage } from "./EnterPage";
import { JoinPage } from "./JoinPage";
import { WelcomePage } from "./WelcomePage";

const PersonalPage = lazy(() => import("./PersonalPage"));

export const feature: Feature = {
  routes: [
    route("/j", () => <WelcomePage />),
    route("/j/:code", ({ code }) => <JoinPage code={code} />),
    route("/w/:id/enter/:code?", ({ id, code }) => <EnterPage id={id} code={code} />),
    route("/p", () => (
      <Page title="Join a workshop" width="narrow">
        <PersonalPage />
      </Page>
    )),
  ],
};
