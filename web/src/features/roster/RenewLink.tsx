import type { Http } from "@atelier/client";
import { useState } from "react";
import { Button } from "../../ui/Button";
import { Checkbox } from "../../ui/Checkbox";
import { CopyField } from "../../ui/CopyField";
import { Form } from "../../ui/Form";
import { api } from "../../ui/server";
import { useAction } from "../../ui/useAction";

interface RenewLinkProps {
  workshopId: string;
  entry: Http.RosterEntry;
  /** Also after a failure, since only the answer may have been lost. */
  onSettled(): void;
}

export function RenewLink({ workshopId, entry, onSettled }: RenewLinkProps) {
  const [newPerson, setNewPerson] = useState(false);
  const [link, setLink] = useState<string>();
  const renewing = useAction(async () => {
    const request = { id: workshopId, entry_id: entry.id, new_person: newPerson };
    const renewed = await api
      .post("workshops/{id}/roster/{entry_id}/renew", request)
      .finally(onSettled);
    setLink(renewed.link);
  });

  if (link) {
    return (
      <>
        <p role="status">The old link no longer works. Send this one to {entry.email}.</p>
        <CopyField label="New link" value={link} action="Copy link" />
      </>
    );
  }
  return (
    <Form refusal={renewing.refusal} onSubmit={renewing.run}>
      <p>
        The link for {entry.email} stops working, and you get a new one to send.
        {entry.user_id &&
          " A guest whom it signed in is signed out, on every device. With the new link they have their seat and their work again."}
      </p>
      {entry.user_id && (
        <Checkbox checked={newPerson} onChange={setNewPerson}>
          Only someone else has used it
        </Checkbox>
      )}
      {newPerson && (
        <p className="muted small">
          The new link starts a new participant. Whoever used the old one keeps their seat and role
          until you remove them under People.
        </p>
      )}
      <div className="row end">
        <Button type="submit" variant="danger" busy={renewing.busy}>
          Renew link
        </Button>
      </div>
    </Form>
  );
}
