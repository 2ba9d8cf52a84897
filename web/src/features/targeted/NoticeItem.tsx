import { Megaphone } from "lucide-react";
import { lazy } from "react";
import { useDialogs } from "../../ui/dialogs";
import { MenuItem } from "../../ui/Menu";
import { useObservable } from "../../ui/observable";
import { currentUser } from "../../ui/server";

const NoticeForm = lazy(() => import("./NoticeForm"));

export function NoticeItem() {
  const { show } = useDialogs();
  return (
    useObservable(currentUser)?.admin && (
      <MenuItem icon={Megaphone} onSelect={() => show("Notice to everyone", <NoticeForm />)}>
        Send a notice
      </MenuItem>
    )
  );
}
