import { Shield } from "lucide-react";
import { lazy } from "react";
import { useLocation } from "wouter";
import type { Feature } from "../../room/contract";
import { MenuItem } from "../../ui/Menu";
import { NotFoundPage } from "../../ui/NotFoundPage";
import { useObservable } from "../../ui/observable";
import { Page } from "../../ui/Page";
import { signedInRoute } from "../../ui/routes";
import { currentUser } from "../../ui/server";

const AdminPage = lazy(() => import("./AdminPage"));

function AdminItem() {
  const [, navigate] = useLocation();
  return (
    useObservable(currentUser)?.admin && (
      <MenuItem icon={Shield} onSelect={() => navigate("/admin")}>
        Administration
      </MenuItem>
    )
  );
}

export const feature: Feature = {
  routes: [
    signedInRoute("/admin", (user) =>
      user.admin ? (
        <Page title="Administration">
          <AdminPage />
        </Page>
      ) : (
        <NotFoundPage />
      ),
    ),
  ],
  siteMenu: [{ id: "admin", order: 20, Component: AdminItem }],
};
