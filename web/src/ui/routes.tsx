import type { Http } from "@atelier/client";
import { Fragment, type ReactElement, type ReactNode } from "react";
import { type DefaultParams, Redirect, Route, type StringRouteParams, useLocation } from "wouter";
import { useObservable } from "./observable";
import { currentUser } from "./server";

/** A page for anyone. It starts afresh when its address changes. */
export function route<Path extends string>(
  path: Path,
  page: (params: StringRouteParams<Path>) => ReactNode,
): ReactElement {
  return (
    <Route<DefaultParams> key={path} path={path}>
      {(params) => (
        <Fragment key={JSON.stringify(params)}>{page(params as StringRouteParams<Path>)}</Fragment>
      )}
    </Route>
  );
}

/** A page for someone who is signed in, as a guest too. */
export function signedInRoute<Path extends string>(
  path: Path,
  page: (user: Http.User, params: StringRouteParams<Path>) => ReactNode,
): ReactElement {
  return route(path, (params) => <SignedIn>{(user) => page(user, params)}</SignedIn>);
}

/** Sends a visitor to the sign-in page, which brings them back afterwards. */
export function SignedIn({ children }: { children(user: Http.User): ReactNode }) {
  const user = useObservable(currentUser);
  const [path] = useLocation();
  if (!user) return <Redirect to={`/sign-in?next=${encodeURIComponent(path)}`} replace />;
  return <Fragment key={user.id}>{children(user)}</Fragment>;
}
