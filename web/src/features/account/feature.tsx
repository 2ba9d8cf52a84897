import { lazy } from "react";
import type { Feature } from "../../room/contract";
import { Page } from "../../ui/Page";
import { route, signedInRoute } from "../../ui/routes";
import { AccountItems, SignOutItem } from "./AccountItems";
import { SignInPage } from "./SignInPage";

const AccountPage = lazy(() => import("./AccountPage"));
const ResetPage = lazy(async () => ({ default: (await import("./linkPages")).ResetPage }));
const DevicePage = lazy(async () => ({ default: (await import("./linkPages")).DevicePage }));

export const feature: Feature = {
  routes: [
    route("/sign-in", () => <SignInPage mode="login" />),
    route("/register", () => <SignInPage mode="register" />),
    route("/reset", () => (
      <Page title="New password" width="narrow">
        <ResetPage />
      </Page>
    )),
    route("/device", () => (
      <Page title="Continue here" width="narrow">
        <DevicePage />
      </Page>
    )),
    signedInRoute("/account", (user) => (
      <Page title="Account" width="medium">
        <AccountPage user={user} />
      </Page>
    )),
  ],
  siteMenu: [
    { id: "account", order: 10, Component: AccountItems },
    { id: "sign-out", order: 90, Component: SignOutItem },
  ],
};
