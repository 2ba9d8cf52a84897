import { MapPinOff } from "lucide-react";
import { lazy, type ReactNode } from "react";
import { Redirect, Route, Router, Switch, useLocation } from "wouter";
import { SignInPage } from "../features/account/SignInPage";
import { restoreSignIn } from "../features/account/signIn";
import { JoinPage } from "../features/join/JoinPage";
import { WelcomePage } from "../features/join/WelcomePage";
import { RoomPage } from "../room/RoomPage";
import { LinkButton } from "../ui/Button";
import { DialogHost } from "../ui/dialogs";
import { useObservable } from "../ui/observable";
import { Empty, Failed, Loading } from "../ui/states";
import { Toasts } from "../ui/Toasts";
import { useLoad } from "../ui/useLoad";
import { features } from "./features";
import { Page } from "./Page";
import { currentUser, siteUrl, type User } from "./server";

const WorkshopList = lazy(() => import("../features/workshop/WorkshopList"));
const WorkshopEditor = lazy(() => import("../features/workshop/WorkshopEditor"));
const AccountPage = lazy(() => import("../features/account/AccountPage"));
const AdminPage = lazy(() => import("../features/admin/AdminPage"));
const PersonalPage = lazy(() => import("../features/join/PersonalPage"));
const ResetPage = lazy(async () => ({
  default: (await import("../features/account/linkPages")).ResetPage,
}));
const DevicePage = lazy(async () => ({
  default: (await import("../features/account/linkPages")).DevicePage,
}));

export function App() {
  return (
    <Router base={siteUrl(".").pathname.replace(/\/$/, "")}>
      <DialogHost>
        <Pages />
      </DialogHost>
      <Toasts />
    </Router>
  );
}

function Pages() {
  const restored = useLoad(restoreSignIn);
  const user = useObservable(currentUser);
  const [path] = useLocation();

  if (restored.refusal) {
    return (
      <Page>
        <Failed refusal={restored.refusal} onRetry={restored.reload} />
      </Page>
    );
  }
  if (restored.value === undefined) return <Loading />;

  const signedIn = (page: (user: User) => ReactNode) =>
    user ? page(user) : <Redirect to={`/sign-in?next=${encodeURIComponent(path)}`} replace />;

  return (
    <Switch>
      <Route path="/">
        {user ? (
          <Page key="list" title="My workshops">
            <WorkshopList user={user} />
          </Page>
        ) : (
          <WelcomePage />
        )}
      </Route>
      <Route path="/sign-in">
        <SignInPage key="sign-in" mode="login" />
      </Route>
      <Route path="/register">
        <SignInPage key="register" mode="register" />
      </Route>
      <Route path="/reset">
        <Page key="reset" title="New password" width="narrow">
          <ResetPage />
        </Page>
      </Route>
      <Route path="/device">
        <Page key="device" title="Continue here" width="narrow">
          <DevicePage />
        </Page>
      </Route>
      <Route path="/account">
        {signedIn((user) => (
          <Page key="account" title="Account" width="medium">
            <AccountPage user={user} />
          </Page>
        ))}
      </Route>
      {user?.admin !== false && (
        <Route path="/admin">
          {signedIn(() => (
            <Page key="admin" title="Administration">
              <AdminPage />
            </Page>
          ))}
        </Route>
      )}
      <Route path="/p">
        <Page key="personal" title="Join a workshop" width="narrow">
          <PersonalPage />
        </Page>
      </Route>
      <Route path="/j">
        <WelcomePage />
      </Route>
      <Route path="/j/:code">{({ code }) => <JoinPage key={code} code={code} />}</Route>
      <Route path="/new">
        {signedIn((user) => (
          <Page key="new" title="New workshop" width="medium">
            <WorkshopEditor user={user} mode="new" />
          </Page>
        ))}
      </Route>
      {(["edit", "duplicate"] as const).map((mode) => (
        <Route key={mode} path={`/w/:id/${mode}`}>
          {({ id }) =>
            signedIn((user) => (
              <Page
                key={mode + id}
                title={mode === "edit" ? "Edit workshop" : "Duplicate workshop"}
                width="medium"
              >
                <WorkshopEditor user={user} mode={mode} id={id} />
              </Page>
            ))
          }
        </Route>
      ))}
      <Route path="/w/:id/:screen?">
        {({ id, screen }) =>
          signedIn((user) => (
            <RoomPage key={id} id={id} userId={user.id} screen={screen} features={features} />
          ))
        }
      </Route>
      <Route>
        <Page key="missing" title="Page not found">
          <Empty
            icon={MapPinOff}
            heading="h1"
            title="There is no such page"
            action={<LinkButton to="/">Go to the start</LinkButton>}
          />
        </Page>
      </Route>
    </Switch>
  );
}
