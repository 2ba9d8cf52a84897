import { lazy } from "react";
import { Page } from "../../ui/Page";
import { signedInRoute } from "../../ui/routes";

const WorkshopEditor = lazy(() => import("./WorkshopEditor"));

export const routes = [
  signedInRoute("/new", (user) => (
    <Page title="New workshop" width="medium">
      <WorkshopEditor user={user} mode="new" />
    </Page>
  )),
  signedInRoute("/w/:id/edit", (user, { id }) => (
    <Page title="Edit workshop" width="medium">
      <WorkshopEditor user={user} mode="edit" id={id} />
    </Page>
  )),
  signedInRoute("/w/:id/duplicate", (user, { id }) => (
    <Page title="Duplicate workshop" width="medium">
      <WorkshopEditor user={user} mode="duplicate" id={id} />
    </Page>
  )),
];
