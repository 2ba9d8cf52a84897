import { type Ack, type Command, type CommandType, Outbox, type Unsent } from "@atelier/client";

/** Someone who presses a button again, because no answer has come yet, means it once. */
export class RoomOutbox extends Outbox {
  /** Only the latest, since going back to an earlier choice is no repeat. */
  private waiting?: { json: string; ack: Promise<unknown> };

  override request<Type extends CommandType>(
    command: Command<Type>,
    note?: Unsent["note"],
  ): Promise<Ack<Type>> {
    const json = JSON.stringify(command);
    if (this.waiting?.json === json) return this.waiting.ack as Promise<Ack<Type>>;
    const ack = super.request(command, note);
    this.waiting = { json, ack };
    const answered = () => {
      if (this.waiting?.ack === ack) this.waiting = undefined;
    };
    ack.then(answered, answered);
    return ack;
  }
}
