import { RefreshCw } from "lucide-react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button, LinkButton } from "../../ui/Button";
import { CopyField } from "../../ui/CopyField";
import { useDialogs } from "../../ui/dialogs";
import { api, siteUrl } from "../../ui/server";
import { Notice } from "../../ui/states";
import { useAction } from "../../ui/useAction";
import css from "./workshop.module.css";

const RENEWAL = {
  title: "Renew the join code?",
  body: "The present link and code stop working. Everyone who has joined keeps their seat.",
  action: "Renew",
};

export default function Invite() {
  const { workshopId } = useRoom();
  const access = useRoomState((room) => room.workshop.access);
  const leads = useRoomState((room) => room.me.role === "instructor");
  const code = useRoomState((room) => room.workshop.join_code);
  const { confirm } = useDialogs();
  const renewal = useAction(
    async () =>
      (await confirm(RENEWAL)) && api.post("workshops/{id}/join-code", { id: workshopId }),
  );
  if (!code) return null;
  if (access === "invitation") {
    return (
      <Notice
        action={leads && <LinkButton to={`/w/${workshopId}/roster`}>Open the roster</LinkButton>}
      >
        This workshop is by invitation. Each person needs their own link from the roster.
      </Notice>
    );
  }
  const link = siteUrl(`j/${code}`).href;

  return (
    <>
      <CopyField label="Join link" value={link} action="Copy link" />
      <p className="muted small">
        Or they open <b>{siteUrl(".").href.replace(/^https?:\/\/|\/$/g, "")}</b> and type this code.
        {access === "account" ? " They need an account." : " They need no account."}
      </p>
      <div className="row spread">
        <p className={css.code}>{code}</p>
        <Button
          variant="quiet"
          small
          icon={RefreshCw}
          busy={renewal.busy}
          onClick={() => renewal.run()}
        >
          Renew code
        </Button>
      </div>
      {renewal.refusal && <Notice tone="bad">{renewal.refusal.message}</Notice>}
    </>
  );
}
