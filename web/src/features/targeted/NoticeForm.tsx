import { useState } from "react";
import { Button } from "../../ui/Button";
import { TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { api } from "../../ui/server";
import { Notice } from "../../ui/states";
import { useAction } from "../../ui/useAction";

export default function NoticeForm() {
  const [content, setContent] = useState("");
  const [sent, setSent] = useState(false);
  const { run, busy, refusal } = useAction(async () => {
    await api.post("admin/notices", { body: { content } });
    setSent(true);
  });
  if (sent) return <Notice tone="good">The notice is on its way.</Notice>;
  return (
    <Form refusal={refusal} onSubmit={run}>
      <TextField
        label="Notice"
        hint="Everyone who is in any workshop on this server right now sees it."
        dir="auto"
        required
        error={refusal?.messageFor("content")}
        value={content}
        onChange={(event) => setContent(event.target.value)}
      />
      <Button type="submit" variant="primary" busy={busy}>
        Send to everyone
      </Button>
    </Form>
  );
}
