import { type Http, isClosed } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { Lock } from "lucide-react";
import { useState } from "react";
import { useLocation } from "wouter";
import { Button, LinkButton } from "../../ui/Button";
import type { Labels } from "../../ui/edit/compare";
import { EditNotice } from "../../ui/edit/EditNotice";
import { useEdit } from "../../ui/edit/useEdit";
import { Field, TextField } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { api } from "../../ui/server";
import { serverNow } from "../../ui/serverTime";
import { Empty, LoadingOrFailed } from "../../ui/states";
import {
  blankValues,
  type FormValues,
  nextRunOf,
  toDetails,
  toPatch,
  valuesOf,
} from "./formValues";
import { ScheduleFields } from "./ScheduleFields";
import { viewerZone } from "./zones";

const ACCESS = {
  open: "Anyone with the link or the code",
  account: "Only people with an account",
  invitation: "Only people on the roster, by personal link",
};

const dateAndTime = (clock: string) => clock.replace("T", " ");

const LABELS: Labels<FormValues> = {
  title: "Title",
  start_time: ["Start", dateAndTime],
  end_time: ["End", dateAndTime],
  time_zone: "Time zone",
  stream_url: "Call link",
  max_participants: "Seats",
  access: ["Who can join", (access) => ACCESS[access]],
  description: "Description",
};

const WORDS = {
  new: { title: "New workshop", action: "Create workshop" },
  edit: { title: "Edit workshop", action: "Save changes" },
  duplicate: { title: "Duplicate workshop", action: "Create the copy" },
};

interface Purpose {
  user: Http.User;
  mode: keyof typeof WORDS;
}

/** Creates a workshop or, given an id, edits or duplicates one. */
export default function WorkshopEditor({ user, mode, id }: Purpose & { id?: string }) {
  // A guest can be made an instructor and edit, but only an account can own a workshop.
  if (!user.guest || mode === "edit") {
    return id ? (
      <ExistingWorkshop user={user} mode={mode} id={id} />
    ) : (
      <WorkshopForm user={user} mode={mode} />
    );
  }
  const next = id ? `/w/${id}/duplicate` : "/new";
  return (
    <Empty
      icon={Lock}
      heading="h1"
      title={id ? "Duplicating a workshop takes an account" : "Teaching takes an account"}
      action={<LinkButton to={`/sign-in?next=${next}`}>Sign in to teach</LinkButton>}
    >
      You are here as a guest.
    </Empty>
  );
}

function ExistingWorkshop({ user, mode, id }: Purpose & { id: string }) {
  const query = useQuery({
    queryKey: ["workshop", id, mode],
    queryFn: () => api.get("workshops/{id}", { id }),
  });
  const workshop = query.data;
  if (!workshop) return <LoadingOrFailed query={query} />;
  if (workshop.role === "instructor" && (mode === "duplicate" || !isClosed(workshop.status))) {
    return <WorkshopForm user={user} mode={mode} workshop={workshop} reload={query.refetch} />;
  }
  return (
    <Empty
      icon={Lock}
      heading="h1"
      title={`You cannot ${mode} this workshop`}
      action={<LinkButton to={`/w/${id}`}>Back to the room</LinkButton>}
    >
      Only its instructors can{mode === "edit" && ", and only until it is over"}.
    </Empty>
  );
}

interface WorkshopFormProps extends Purpose {
  workshop?: Http.Workshop;
  reload?(): Promise<unknown>;
}

function WorkshopForm({ user, mode, workshop, reload }: WorkshopFormProps) {
  const [, navigate] = useLocation();
  const [start] = useState(() =>
    workshop ? nextRunOf(workshop, serverNow()) : blankValues(serverNow(), viewerZone()),
  );
  const saved = mode === "edit" ? workshop : undefined;
  const fields = saved ? valuesOf(saved) : start;
  const leaveFor = (id: string | undefined) => navigate(id ? `/w/${id}` : "/", { replace: true });

  function send(values: FormValues, base_version: string | undefined) {
    if (!workshop) return api.post("workshops", { body: toDetails(values) });
    const { id } = workshop;
    return mode === "edit"
      ? api.patch("workshops/{id}", { id, body: { ...toPatch(fields, values), base_version } })
      : api.post("workshops/{id}/duplicate", { id, body: toDetails(values) });
  }

  const editing = useEdit<FormValues>({
    key: `${user.id}:${workshop?.id ?? ""}:${mode}:form`,
    labels: LABELS,
    fields,
    saved,
    reload,
    save: async (values, base_version) => leaveFor((await send(values, base_version)).id),
  });
  const { values, change: edit, run, busy, refusal } = editing;
  const bind = (name: keyof FormValues) => ({
    value: values[name],
    onChange: (event: { target: { value: string } }) => edit({ [name]: event.target.value }),
  });

  return (
    <div className="card stack">
      <h1>{WORDS[mode].title}</h1>
      {mode === "duplicate" && (
        <p className="muted">
          The copy gets the agenda, slides, resources, polls and exercises, ready to hand out again.
          People and their answers stay behind.
        </p>
      )}
      <Form refusal={refusal} onSubmit={run}>
        <EditNotice edit={editing} />
        <TextField
          label="Title"
          required
          autoFocus
          dir="auto"
          error={refusal?.messageFor("title")}
          {...bind("title")}
        />
        <ScheduleFields value={values} refusal={refusal} onChange={edit} />
        <div className="pair">
          <TextField
            label="Call link (optional)"
            hint="Your video call or stream."
            inputMode="url"
            autoCapitalize="none"
            spellCheck={false}
            error={refusal?.messageFor("stream_url")}
            {...bind("stream_url")}
          />
          <TextField
            label="Seats"
            hint="For attendees. Staff take none."
            type="number"
            min={1}
            required
            error={refusal?.messageFor("max_participants")}
            {...bind("max_participants")}
          />
        </div>
        <Field label="Who can join">
          {(control) => (
            <select {...control} {...bind("access")}>
              {Object.entries(ACCESS).map(([value, label]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </select>
          )}
        </Field>
        <Field
          label="Description (optional)"
          hint="Shown with the invitation. Markdown works."
          error={refusal?.messageFor("description")}
        >
          {(control) => <textarea rows={3} dir="auto" {...control} {...bind("description")} />}
        </Field>
        <div className="row end">
          <Button
            variant="quiet"
            onClick={() => {
              editing.discard();
              leaveFor(workshop?.id);
            }}
          >
            {editing.touched ? "Discard" : "Back"}
          </Button>
          <Button type="submit" variant="primary" busy={busy}>
            {WORDS[mode].action}
          </Button>
        </div>
      </Form>
    </div>
  );
}
