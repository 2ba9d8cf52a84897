import { isStaff } from "@atelier/client";
import { ArrowLeft, Mail, ShieldCheck } from "lucide-react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Empty } from "../../ui/states";
import { Conversation } from "../chat/Conversation";
import { Inbox } from "./Inbox";
import type { Partner } from "./targeted";
import css from "./targeted.module.css";

export default function PrivatePanel() {
  const { store } = useRoom();
  const me = useRoomState((room) => room.me);
  const partner = useRoomState((room) => room.partner);
  const open = (next?: Partner) => store.update("partner", () => next);

  if (!isStaff(me.role)) {
    return (
      <Conversation
        channel={`direct:${me.user_id}`}
        label="Private note"
        placeholder="Write to the staff"
        command={{ type: "direct_message" }}
        empty={
          <Empty icon={Mail} title="Write to the staff">
            Only the instructors and moderators can read this.
          </Empty>
        }
      />
    );
  }
  if (!partner) return <Inbox onOpen={open} />;
  return (
    <>
      <div className={css.heading}>
        <Button variant="quiet" small icon={ArrowLeft} label="hidden" onClick={() => open()}>
          All conversations
        </Button>
        <h2 className="truncate" dir="auto">
          {partner.name}
        </h2>
      </div>
      {partner.user_id ? (
        <Conversation
          key={partner.user_id}
          channel={`direct:${partner.user_id}`}
          label="Private note"
          placeholder={`Write to ${partner.name}`}
          command={{ type: "direct_message", user_id: partner.user_id }}
          empty={
            <Empty icon={Mail} title="No messages yet">
              Only <bdi>{partner.name}</bdi> and the staff can read this.
            </Empty>
          }
        />
      ) : (
        <Conversation
          key="staff"
          channel="staff"
          label="Private note"
          placeholder="Write to the staff"
          command={{ type: "staff_message" }}
          empty={
            <Empty icon={ShieldCheck} title="No messages yet">
              Attendees cannot read this.
            </Empty>
          }
        />
      )}
    </>
  );
}
