import { QueryClientProvider } from "@tanstack/react-query";
import { Route, Router, Switch } from "wouter";
import { useRestoredSignIn } from "../features/account/signIn";
import { RoomPage } from "../room/RoomPage";
import { DialogHost } from "../ui/dialogs";
import { NotFoundPage } from "../ui/NotFoundPage";
import { Page } from "../ui/Page";
import { createQueryClient } from "../ui/queryClient";
import { SignedIn } from "../ui/routes";
import { currentUser, siteUrl } from "../ui/server";
import { SiteMenuContext } from "../ui/siteMenu";
import { Loading, LoadingOrFailed } from "../ui/states";
import { Toasts } from "../ui/Toasts";
import { features } from "./features";

const queryClient = createQueryClient(currentUser);

const routes = features.flatMap((feature) => feature.routes ?? []);

const siteMenu = features
  .flatMap((feature) => feature.siteMenu ?? [])
  .sort((one, other) => one.order - other.order)
  .map(({ id, Component }) => <Component key={id} />);

export function App() {
  return (
    <Router base={siteUrl(".").pathname.replace(/\/$/, "")}>
      <QueryClientProvider client={queryClient}>
        <SiteMenuContext value={siteMenu}>
          <DialogHost>
            <Pages />
          </DialogHost>
        </SiteMenuContext>
      </QueryClientProvider>
      <Toasts />
    </Router>
  );
}

function Pages() {
  const restored = useRestoredSignIn();

  if (restored.isError) {
    return (
      <Page>
        <LoadingOrFailed query={restored} />
      </Page>
    );
  }
  if (restored.isPending) return <Loading />;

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
