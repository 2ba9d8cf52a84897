import { LogOut, MonitorSmartphone, UserRound } from "lucide-react";
import { lazy } from "react";
import { useLocation } from "wouter";
import { useDialogs } from "../../ui/dialogs";
import { MenuItem, MenuSection } from "../../ui/Menu";
import { useObservable } from "../../ui/observable";
import { currentUser } from "../../ui/server";
import { ThemeChoice } from "../../ui/ThemeChoice";
import { toastFailure } from "../../ui/useAction";
import { signOut } from "./signIn";

const DeviceLink = lazy(() => import("./DeviceLink"));

const GUEST_WARNING = {
  title: "Sign out?",
  body: "A guest cannot sign in again. To keep your workshops, create an account first. With the join link you can come back, as a new participant.",
  action: "Sign out",
};

export function AccountItems() {
  const user = useObservable(currentUser);
  const { show } = useDialogs();
  const [, navigate] = useLocation();

  return (
    <>
      <MenuSection>
        <ThemeChoice />
      </MenuSection>
      {user && (
        <>
          <MenuSection>
            <p className="small truncate">
              <bdi>{user.name}</bdi>
            </p>
            <p className="muted small truncate">{user.guest ? "Guest" : user.email}</p>
          </MenuSection>
          <MenuItem icon={UserRound} onSelect={() => navigate("/account")}>
            {user.guest ? "Your details" : "Your account"}
          </MenuItem>
          {user.guest && (
            <MenuItem
              icon={MonitorSmartphone}
              onSelect={() => show("Use another device", <DeviceLink />)}
            >
              Use another device
            </MenuItem>
          )}
        </>
      )}
    </>
  );
}

export function SignOutItem() {
  const user = useObservable(currentUser);
  const { confirm } = useDialogs();
  const [, navigate] = useLocation();

  async function leave() {
    if (user?.guest && !(await confirm(GUEST_WARNING))) return;
    await signOut();
    navigate("/");
  }

  return (
    user && (
      <MenuItem icon={LogOut} onSelect={() => leave().catch(toastFailure)}>
        Sign out
      </MenuItem>
    )
  );
}
