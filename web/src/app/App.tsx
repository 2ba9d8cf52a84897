import { Route, Router, Switch } from "wouter";
import { restoreSignIn } from "../features/account/signIn";
import { RoomPage } from "../room/RoomPage";
import { DialogHost } from "../ui/dialogs";
import { NotFoundPage } from "../ui/NotFoundPage";
import { Page } from "../ui/Page";
import { SignedIn } from "../ui/routes";
import { siteUrl } from "../ui/server";
import { SiteMenuContext } from "../ui/siteMenu";
import { Failed, Loading } from "../ui/states";
import { Toasts } from "../ui/Toasts";
import { useLoad } from "../ui/useLoad";
import { features } from "./features";

const routes = features.flatMap((feature) => feature.routes ?? []);

const siteMenu = features
  .flatMap((feature) => feature.siteMenu ?? [])
  .sort((one, other) => one.order - other.order)
  .map(({ id, Component }) => <Component key={id} />);

export function App() {
  return (
    <Router base={siteUrl(".").pathname.replace(/\/$/, "")}>
      <SiteMenuContext value={siteMenu}>
        <DialogHost>
          <Pages />
        </DialogHost>
      </SiteMenuContext>
      <Toasts />
    </Router>
  );
}

function Pages() {
  const restored = useLoad(restoreSignIn);

  if (restored.refusal) {
    return (
      <Page>
        <Failed refusal={restored.refusal} onRetry={restored.reload} />
      </Page>
    );
  }
  if (restored.value === undefined) return <Loading />;

  return (
    <Switch>
      {routes}
      {/* After the features' routes, since it would take /w/{id}/edit for one of its screens. */}
      <Route key="room" path="/w/:id/:screen?">
        {({ id, screen }) => (
          <SignedIn>
            {(user) => (
              <RoomPage key={id} id={id} userId={user.id} screen={screen} features={features} />
            )}
          </SignedIn>
        )}
      </Route>
      <Route key="not-found" component={NotFoundPage} />
    </Switch>
  );
}
