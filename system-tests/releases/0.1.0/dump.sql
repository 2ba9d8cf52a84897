
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE public.agenda_items (
    id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    "position" integer NOT NULL,
    title text NOT NULL,
    minutes integer,
    cue text
);

CREATE TABLE public.agendas (
    workshop_id uuid NOT NULL,
    current_id uuid,
    current_since timestamp with time zone,
    cue_kind text,
    cue_note text NOT NULL,
    cue_ends_at timestamp with time zone
);

CREATE TABLE public.alarms (
    workshop_id uuid NOT NULL,
    kind text NOT NULL,
    key text NOT NULL,
    due_at timestamp with time zone NOT NULL
);

CREATE TABLE public.attendance (
    number bigint NOT NULL,
    workshop_id uuid NOT NULL,
    user_id uuid NOT NULL,
    arrived_at timestamp with time zone NOT NULL,
    departed_at timestamp with time zone
);
ALTER TABLE ONLY public.attendance ALTER COLUMN workshop_id SET STATISTICS 0;

ALTER TABLE public.attendance ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.attendance_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.ballots (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    number bigint NOT NULL,
    poll_id uuid NOT NULL,
    user_id uuid,
    choices integer NOT NULL,
    text text,
    removed boolean DEFAULT false NOT NULL
);
ALTER TABLE ONLY public.ballots ALTER COLUMN poll_id SET STATISTICS 0;

ALTER TABLE public.ballots ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.ballots_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.current_slides (
    workshop_id uuid NOT NULL,
    resource_id uuid NOT NULL,
    page integer NOT NULL
)
WITH (fillfactor='50');

CREATE TABLE public.events (
    workshop_id uuid NOT NULL,
    seq bigint NOT NULL,
    audience text NOT NULL,
    frame text NOT NULL,
    reseats text[],
    subject_id uuid,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.exercise_comments (
    id uuid NOT NULL,
    exercise_id uuid NOT NULL,
    user_id uuid NOT NULL,
    seq bigint NOT NULL,
    revision integer NOT NULL,
    sender_id uuid NOT NULL,
    sender_name text NOT NULL,
    content text NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.exercise_stages (
    workshop_id uuid NOT NULL,
    exercise_id uuid,
    showing_id uuid,
    shown_user_id uuid,
    shown_content text NOT NULL,
    shown_as_code boolean NOT NULL,
    shown_name text,
    done integer NOT NULL,
    stuck integer NOT NULL,
    working integer NOT NULL,
    silent integer NOT NULL,
    submitted integer NOT NULL
)
WITH (fillfactor='50');

CREATE TABLE public.exercise_work (
    exercise_id uuid NOT NULL,
    user_id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    status text NOT NULL,
    status_at timestamp with time zone NOT NULL,
    revision integer NOT NULL,
    content text NOT NULL,
    code boolean NOT NULL,
    submitted_at timestamp with time zone,
    comment_count integer NOT NULL,
    stuck_at timestamp with time zone
)
WITH (fillfactor='70');
ALTER TABLE ONLY public.exercise_work ALTER COLUMN exercise_id SET STATISTICS 0;

CREATE TABLE public.exercises (
    id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    seq bigint NOT NULL,
    version integer NOT NULL,
    title text NOT NULL,
    minutes integer,
    instructions text NOT NULL,
    starter_code text NOT NULL,
    language text NOT NULL,
    hints text[] NOT NULL,
    solution text NOT NULL,
    status text NOT NULL,
    revealed boolean NOT NULL,
    deadline timestamp with time zone,
    ended_at timestamp with time zone,
    started_at timestamp with time zone
);

CREATE TABLE public.failed_attempts (
    subject text NOT NULL,
    guess text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.feedback_boxes (
    workshop_id uuid NOT NULL,
    asking boolean DEFAULT false NOT NULL,
    count integer DEFAULT 0 NOT NULL
);

CREATE TABLE public.feedback_cards (
    id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    hour timestamp with time zone NOT NULL,
    worked text,
    did_not_work text
);

CREATE TABLE public.feedback_givers (
    workshop_id uuid NOT NULL,
    user_id uuid NOT NULL,
    count integer NOT NULL
);

CREATE TABLE public.file_chunks (
    file_id uuid NOT NULL,
    number integer NOT NULL,
    bytes bytea NOT NULL
);
ALTER TABLE ONLY public.file_chunks ALTER COLUMN bytes SET STORAGE EXTERNAL;

CREATE TABLE public.files (
    id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    size bigint NOT NULL,
    expires_at timestamp with time zone
);

CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);

CREATE TABLE public.help_queues (
    workshop_id uuid NOT NULL,
    waiting text NOT NULL
);

CREATE TABLE public.help_requests (
    id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    ticket bigint NOT NULL,
    status text NOT NULL,
    user_id uuid NOT NULL,
    name text NOT NULL,
    team_id uuid,
    team_name text,
    content text NOT NULL,
    helper_id uuid,
    helper_name text,
    helper_missed boolean NOT NULL,
    requested_at timestamp with time zone NOT NULL,
    claimed_at timestamp with time zone,
    closed_at timestamp with time zone
);
ALTER TABLE ONLY public.help_requests ALTER COLUMN workshop_id SET STATISTICS 0;

CREATE TABLE public.message_readers (
    workshop_id uuid NOT NULL,
    in_room boolean NOT NULL,
    key text NOT NULL,
    seq bigint NOT NULL
);

CREATE TABLE public.messages (
    id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    seq bigint NOT NULL,
    type text NOT NULL,
    channel text NOT NULL,
    audience text,
    sender_id uuid NOT NULL,
    sender_name text NOT NULL,
    sender_role text NOT NULL,
    anonymous boolean NOT NULL,
    content text NOT NULL,
    deleted boolean NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.moderation_log (
    number bigint NOT NULL,
    workshop_id uuid NOT NULL,
    action text NOT NULL,
    actor_id uuid NOT NULL,
    user_id uuid,
    message_id uuid,
    detail text,
    created_at timestamp with time zone NOT NULL
);

ALTER TABLE public.moderation_log ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.moderation_log_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.participants (
    id uuid NOT NULL,
    number bigint NOT NULL,
    workshop_id uuid NOT NULL,
    user_id uuid NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    role text NOT NULL,
    team_id uuid,
    tags text NOT NULL,
    joined_at timestamp with time zone NOT NULL,
    left_at timestamp with time zone,
    view_since bigint NOT NULL,
    commands_paid_until timestamp with time zone NOT NULL,
    muted boolean DEFAULT false NOT NULL,
    spoke_at timestamp with time zone,
    pace_sent_at timestamp with time zone
)
WITH (fillfactor='70');
ALTER TABLE ONLY public.participants ALTER COLUMN workshop_id SET STATISTICS 0;

ALTER TABLE public.participants ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.participants_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.passes (
    id uuid NOT NULL,
    kind text NOT NULL,
    token_hash bytea NOT NULL,
    user_id uuid,
    note text NOT NULL,
    uses_left integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.pins (
    message_id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    seq bigint NOT NULL
);

CREATE TABLE public.polls (
    id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    seq bigint NOT NULL,
    question text NOT NULL,
    kind text NOT NULL,
    options text[] NOT NULL,
    correct integer NOT NULL,
    anonymous boolean NOT NULL,
    results text NOT NULL,
    status text NOT NULL,
    revealed boolean NOT NULL,
    on_stage boolean NOT NULL,
    opened_at timestamp with time zone,
    tally integer[] NOT NULL,
    ballot_count integer NOT NULL,
    correct_count integer NOT NULL,
    published text NOT NULL
)
WITH (fillfactor='50');

CREATE TABLE public.presence_versions (
    workshop_id uuid NOT NULL,
    version bigint NOT NULL
);

CREATE TABLE public.question_boards (
    workshop_id uuid NOT NULL,
    approval boolean NOT NULL,
    highlighted_id uuid,
    asked integer NOT NULL
)
WITH (fillfactor='50');

CREATE TABLE public.questions (
    id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    seq bigint NOT NULL,
    author_id uuid NOT NULL,
    anonymous boolean NOT NULL,
    status text NOT NULL,
    published boolean NOT NULL,
    pending_name text,
    pending_role text,
    pending_content text,
    votes integer NOT NULL,
    published_votes integer NOT NULL,
    answer_count integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    agenda_item_id uuid
);
ALTER TABLE ONLY public.questions ALTER COLUMN workshop_id SET STATISTICS 0;

CREATE TABLE public.realtime_nodes (
    id text NOT NULL,
    report_number bigint NOT NULL,
    connections integer NOT NULL,
    reported_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.receipts (
    workshop_id uuid NOT NULL,
    user_id uuid NOT NULL,
    command_key text NOT NULL,
    ack text NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.resources (
    id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    "position" bigint NOT NULL,
    revision integer NOT NULL,
    kind text NOT NULL,
    title text NOT NULL,
    language text,
    content text,
    url text,
    file_id uuid,
    file_name text,
    size bigint,
    pages integer,
    released_at timestamp with time zone
);

CREATE TABLE public.roster_entries (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    number bigint NOT NULL,
    workshop_id uuid NOT NULL,
    email text NOT NULL,
    name text,
    role text NOT NULL,
    team text,
    tags text NOT NULL,
    user_id uuid,
    pending boolean NOT NULL
);
ALTER TABLE ONLY public.roster_entries ALTER COLUMN workshop_id SET STATISTICS 0;

ALTER TABLE public.roster_entries ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.roster_entries_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.sanctions (
    number bigint NOT NULL,
    workshop_id uuid NOT NULL,
    kind text NOT NULL,
    user_id uuid NOT NULL,
    name text,
    message_id uuid
);

ALTER TABLE public.sanctions ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.sanctions_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.sign_ins (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    token_hash bytea NOT NULL,
    created_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    name text,
    used_at timestamp with time zone
);

CREATE TABLE public.team_setups (
    workshop_id uuid NOT NULL,
    placement text NOT NULL,
    size integer,
    call_url_pattern text,
    team_count integer NOT NULL,
    last_number integer NOT NULL,
    breakout boolean NOT NULL,
    notice_id uuid
);

CREATE TABLE public.teams (
    id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    number integer NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    call_url text,
    member_count integer NOT NULL,
    told_count integer NOT NULL,
    untold boolean NOT NULL
);

CREATE TABLE public.terminal_feeds (
    workshop_id uuid NOT NULL,
    paused boolean DEFAULT false NOT NULL
);

CREATE TABLE public.terminal_lines (
    workshop_id uuid NOT NULL,
    shell text NOT NULL,
    number integer NOT NULL,
    user_id uuid NOT NULL,
    content text,
    held_until timestamp with time zone
);

CREATE TABLE public.terminal_tokens (
    token_hash bytea NOT NULL,
    workshop_id uuid NOT NULL,
    user_id uuid NOT NULL
);

CREATE TABLE public.upvotes (
    user_id uuid NOT NULL,
    question_id uuid NOT NULL,
    workshop_id uuid NOT NULL,
    up boolean NOT NULL
);
ALTER TABLE ONLY public.upvotes ALTER COLUMN workshop_id SET STATISTICS 0;

CREATE TABLE public.users (
    id uuid NOT NULL,
    name text NOT NULL,
    email text,
    email_key text,
    password_hash text,
    admin boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    number bigint NOT NULL,
    sso_issuer text,
    sso_subject text,
    only_workshop_id uuid,
    disabled boolean DEFAULT false NOT NULL
);

ALTER TABLE public.users ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.users_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.visits (
    workshop_id uuid NOT NULL,
    user_id uuid NOT NULL,
    node_id text NOT NULL
);
ALTER TABLE ONLY public.visits ALTER COLUMN workshop_id SET STATISTICS 0;

CREATE TABLE public.workshops (
    id uuid NOT NULL,
    title text NOT NULL,
    description text NOT NULL,
    start_time timestamp with time zone NOT NULL,
    end_time timestamp with time zone NOT NULL,
    time_zone text NOT NULL,
    max_participants integer NOT NULL,
    stream_url text,
    instructor_id uuid NOT NULL,
    status text NOT NULL,
    join_code text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    head_seq bigint NOT NULL,
    blanked_at bigint NOT NULL,
    attendee_count integer NOT NULL,
    slow_mode_seconds integer DEFAULT 0 NOT NULL,
    locked boolean DEFAULT false NOT NULL,
    ended_at timestamp with time zone,
    access text DEFAULT 'OPEN'::text NOT NULL,
    started_at timestamp with time zone,
    closed_at timestamp with time zone,
    revision integer DEFAULT 0 NOT NULL,
    CONSTRAINT workshops_check CHECK ((end_time > start_time)),
    CONSTRAINT workshops_check1 CHECK (((attendee_count >= 0) AND (attendee_count <= max_participants)))
)
WITH (fillfactor='50');

COPY public.agenda_items (id, workshop_id, "position", title, minutes, cue) FROM stdin;
3f9acd50-e126-4e30-a92f-40fd91b529ec	bda0216f-2196-4b2c-95e3-9c8530935217	0	Pipes	20	WATCH
\.

COPY public.agendas (workshop_id, current_id, current_since, cue_kind, cue_note, cue_ends_at) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	3f9acd50-e126-4e30-a92f-40fd91b529ec	2026-12-24 14:43:47.977+00	EXERCISE		\N
\.

COPY public.alarms (workshop_id, kind, key, due_at) FROM stdin;
\.

COPY public.attendance (number, workshop_id, user_id, arrived_at, departed_at) FROM stdin;
\.

COPY public.ballots (id, number, poll_id, user_id, choices, text, removed) FROM stdin;
57508b4d-ef50-4666-959a-d3e76f4c3431	1	6a338337-b1c7-4ceb-aae1-76f87438dec9	3411996a-190c-4f5c-9f5b-3480a6436d92	2	\N	f
\.

COPY public.current_slides (workshop_id, resource_id, page) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	0bb8e366-dbbd-4a26-8df8-f6d0c264bb81	1
\.

COPY public.events (workshop_id, seq, audience, frame, reseats, subject_id, created_at) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	1	{"roles":["instructor","moderator","attendee"]}	{"type":"workshop_started","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":1,"timestamp":"2026-12-24T14:43:47.818Z","payload":{"status":"live","ended_at":null}}	\N	\N	2026-12-24 14:43:47.818+00
bda0216f-2196-4b2c-95e3-9c8530935217	2	{"roles":["instructor","moderator","attendee"]}	{"type":"agenda_item_saved","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":2,"timestamp":"2026-12-24T14:43:47.913Z","payload":{"id":"3f9acd50-e126-4e30-a92f-40fd91b529ec","title":"Pipes","minutes":20,"cue":"watch"}}	\N	\N	2026-12-24 14:43:47.913+00
bda0216f-2196-4b2c-95e3-9c8530935217	3	{"roles":["instructor","moderator","attendee"]}	{"type":"agenda_advanced","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":3,"timestamp":"2026-12-24T14:43:47.977Z","payload":{"current":{"item_id":"3f9acd50-e126-4e30-a92f-40fd91b529ec","since":"2026-12-24T14:43:47.977Z"}}}	\N	\N	2026-12-24 14:43:47.977+00
bda0216f-2196-4b2c-95e3-9c8530935217	4	{"roles":["instructor","moderator","attendee"]}	{"type":"cue_changed","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":4,"timestamp":"2026-12-24T14:43:47.977Z","payload":{"cue":{"kind":"watch","note":"","ends_at":null}}}	\N	\N	2026-12-24 14:43:47.977+00
bda0216f-2196-4b2c-95e3-9c8530935217	5	{"roles":["instructor","moderator","attendee"]}	{"type":"message","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":5,"timestamp":"2026-12-24T14:43:48.038Z","payload":{"id":"3d21edc6-3a49-4682-a8ee-453650768a5b","type":"chat","channel":"room","seq":5,"sender_id":"3411996a-190c-4f5c-9f5b-3480a6436d92","sender_name":"Attendee","sender_role":"attendee","content":"Héllo, 世界 👋","deleted":false,"created_at":"2026-12-24T14:43:48.038Z"}}	\N	3d21edc6-3a49-4682-a8ee-453650768a5b	2026-12-24 14:43:48.038+00
bda0216f-2196-4b2c-95e3-9c8530935217	6	{"roles":["instructor","moderator","attendee"]}	{"type":"message_pinned","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":6,"timestamp":"2026-12-24T14:43:48.086Z","payload":{"id":"3d21edc6-3a49-4682-a8ee-453650768a5b","type":"chat","channel":"room","seq":5,"sender_id":"3411996a-190c-4f5c-9f5b-3480a6436d92","sender_name":"Attendee","sender_role":"attendee","content":"Héllo, 世界 👋","deleted":false,"created_at":"2026-12-24T14:43:48.038Z"}}	\N	3d21edc6-3a49-4682-a8ee-453650768a5b	2026-12-24 14:43:48.086+00
bda0216f-2196-4b2c-95e3-9c8530935217	8	{"roles":["instructor","moderator","attendee"]}	{"type":"message_deleted","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":8,"timestamp":"2026-12-24T14:43:48.168Z","payload":{"message_id":"addacaac-e89b-47c9-8c2f-d490a18257ee"}}	\N	\N	2026-12-24 14:43:48.168+00
bda0216f-2196-4b2c-95e3-9c8530935217	7	{"roles":["instructor","moderator","attendee"]}	{"type":"message","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":7,"timestamp":"2026-12-24T14:43:48.136Z","payload":{"id":"addacaac-e89b-47c9-8c2f-d490a18257ee","type":"chat","channel":"room","seq":7,"sender_id":"de4fec2d-dbe9-449d-9fe6-8c32f1068176","sender_name":"Guest","sender_role":"attendee","content":"","deleted":true,"created_at":"2026-12-24T14:43:48.136Z"}}	\N	addacaac-e89b-47c9-8c2f-d490a18257ee	2026-12-24 14:43:48.136+00
bda0216f-2196-4b2c-95e3-9c8530935217	9	{"roles":["instructor","moderator"]}	{"type":"sanction_imposed","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":9,"timestamp":"2026-12-24T14:43:48.228Z","payload":{"kind":"mute","user_id":"de4fec2d-dbe9-449d-9fe6-8c32f1068176","name":"Guest","message_id":null}}	\N	\N	2026-12-24 14:43:48.228+00
bda0216f-2196-4b2c-95e3-9c8530935217	10	{"user_ids":["de4fec2d-dbe9-449d-9fe6-8c32f1068176"]}	{"type":"mute_changed","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":10,"timestamp":"2026-12-24T14:43:48.228Z","payload":{"muted":true}}	\N	\N	2026-12-24 14:43:48.228+00
bda0216f-2196-4b2c-95e3-9c8530935217	11	{"roles":["instructor","moderator"],"user_ids":["3411996a-190c-4f5c-9f5b-3480a6436d92"]}	{"type":"message","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":11,"timestamp":"2026-12-24T14:43:48.275Z","payload":{"id":"1f440254-9a1a-41f1-98f8-92f5911a688e","type":"direct_message","channel":"direct:3411996a-190c-4f5c-9f5b-3480a6436d92","seq":11,"sender_id":"5ecf6afd-a93a-4735-be25-4ebc1bf805fe","sender_name":"Instructor","sender_role":"instructor","content":"For you","deleted":false,"created_at":"2026-12-24T14:43:48.275Z"}}	\N	1f440254-9a1a-41f1-98f8-92f5911a688e	2026-12-24 14:43:48.275+00
bda0216f-2196-4b2c-95e3-9c8530935217	12	{"user_ids":["3411996a-190c-4f5c-9f5b-3480a6436d92"]}	{"type":"question_mine","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":12,"timestamp":"2026-12-24T14:43:48.315Z","payload":{"question_id":"2d048a7f-e3a5-402a-a442-bbe644bb2133"}}	\N	\N	2026-12-24 14:43:48.315+00
bda0216f-2196-4b2c-95e3-9c8530935217	13	{"roles":["instructor","moderator","attendee"]}	{"type":"question_filed","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":13,"timestamp":"2026-12-24T14:43:48.315Z","payload":{"question_id":"2d048a7f-e3a5-402a-a442-bbe644bb2133","agenda_item_id":"3f9acd50-e126-4e30-a92f-40fd91b529ec"}}	\N	\N	2026-12-24 14:43:48.315+00
bda0216f-2196-4b2c-95e3-9c8530935217	14	{"roles":["instructor","moderator","attendee"]}	{"type":"message","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":14,"timestamp":"2026-12-24T14:43:48.315Z","payload":{"id":"2d048a7f-e3a5-402a-a442-bbe644bb2133","type":"question","channel":"questions","seq":14,"sender_id":null,"sender_name":"Anonymous","sender_role":null,"content":"What is `tee`?","deleted":false,"created_at":"2026-12-24T14:43:48.315Z"}}	\N	2d048a7f-e3a5-402a-a442-bbe644bb2133	2026-12-24 14:43:48.315+00
bda0216f-2196-4b2c-95e3-9c8530935217	15	{"roles":["instructor","moderator","attendee"]}	{"type":"question_updated","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":15,"timestamp":"2026-12-24T14:43:48.406Z","payload":{"question_id":"2d048a7f-e3a5-402a-a442-bbe644bb2133","status":"answered","answer_count":1}}	\N	\N	2026-12-24 14:43:48.406+00
bda0216f-2196-4b2c-95e3-9c8530935217	16	{"roles":["instructor","moderator","attendee"]}	{"type":"message","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":16,"timestamp":"2026-12-24T14:43:48.406Z","payload":{"id":"81ea1d9a-db4c-4735-87b7-2118e7cd1134","type":"answer","channel":"answers:2d048a7f-e3a5-402a-a442-bbe644bb2133","seq":16,"sender_id":"5ecf6afd-a93a-4735-be25-4ebc1bf805fe","sender_name":"Instructor","sender_role":"instructor","content":"A fork","deleted":false,"created_at":"2026-12-24T14:43:48.406Z"}}	\N	81ea1d9a-db4c-4735-87b7-2118e7cd1134	2026-12-24 14:43:48.406+00
bda0216f-2196-4b2c-95e3-9c8530935217	17	{"roles":["instructor","moderator","attendee"]}	{"type":"question_highlighted","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":17,"timestamp":"2026-12-24T14:43:48.446Z","payload":{"id":"2d048a7f-e3a5-402a-a442-bbe644bb2133","type":"question","channel":"questions","seq":14,"sender_id":null,"sender_name":"Anonymous","sender_role":null,"content":"What is `tee`?","deleted":false,"created_at":"2026-12-24T14:43:48.315Z","status":"answered","votes":0,"answer_count":1,"agenda_item_id":"3f9acd50-e126-4e30-a92f-40fd91b529ec"}}	\N	2d048a7f-e3a5-402a-a442-bbe644bb2133	2026-12-24 14:43:48.446+00
bda0216f-2196-4b2c-95e3-9c8530935217	37	{"roles":["instructor","moderator"]}	{"type":"exercise_board","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":37,"timestamp":"2026-12-24T14:43:49.221Z","payload":{"exercise_id":"622a1aad-e0c3-4bec-bece-6a53308f2fe3","counts":{"done":1,"stuck":0,"working":0,"silent":1,"submitted":1}}}	\N	\N	2026-12-24 14:43:49.221+00
bda0216f-2196-4b2c-95e3-9c8530935217	18	{"roles":["instructor","moderator","attendee"]}	{"type":"poll_opened","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":18,"timestamp":"2026-12-24T14:43:48.488Z","payload":{"id":"6a338337-b1c7-4ceb-aae1-76f87438dec9","seq":18,"question":"Shell?","kind":"single","options":["sh","zsh"],"anonymous":false,"results":"live","status":"open","on_stage":true,"opened_at":"2026-12-24T14:43:48.488Z","quiz":false,"revealed":false,"ballot_count":0,"tally":[0,0]}}	\N	6a338337-b1c7-4ceb-aae1-76f87438dec9	2026-12-24 14:43:48.488+00
bda0216f-2196-4b2c-95e3-9c8530935217	19	{"roles":["instructor","moderator"]}	{"type":"resource_added","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":19,"timestamp":"2026-12-24T14:43:48.610Z","payload":{"id":"0bb8e366-dbbd-4a26-8df8-f6d0c264bb81","position":19,"revision":1,"kind":"markdown","title":"Talk","language":null,"content":null,"url":null,"file_id":"23b75210-9d5b-4d7b-a11a-260f51639f30","file_name":"Talk.md","size":5,"pages":1,"released_at":null}}	\N	0bb8e366-dbbd-4a26-8df8-f6d0c264bb81	2026-12-24 14:43:48.61+00
bda0216f-2196-4b2c-95e3-9c8530935217	20	{"roles":["instructor","moderator","attendee"]}	{"type":"question_votes","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":20,"timestamp":"2026-12-24T14:43:48.656Z","payload":{"votes":{"2d048a7f-e3a5-402a-a442-bbe644bb2133":1}}}	\N	\N	2026-12-24 14:43:48.656+00
bda0216f-2196-4b2c-95e3-9c8530935217	21	{"roles":["instructor","moderator","attendee"]}	{"type":"resource_released","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":21,"timestamp":"2026-12-24T14:43:48.691Z","payload":{"id":"0bb8e366-dbbd-4a26-8df8-f6d0c264bb81","position":19,"revision":2,"kind":"markdown","title":"Talk","language":null,"content":null,"url":null,"file_id":"23b75210-9d5b-4d7b-a11a-260f51639f30","file_name":"Talk.md","size":5,"pages":1,"released_at":"2026-12-24T14:43:48.691Z"}}	\N	0bb8e366-dbbd-4a26-8df8-f6d0c264bb81	2026-12-24 14:43:48.691+00
bda0216f-2196-4b2c-95e3-9c8530935217	22	{"roles":["instructor","moderator","attendee"]}	{"type":"slide_changed","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":22,"timestamp":"2026-12-24T14:43:48.691Z","payload":{"resource_id":"0bb8e366-dbbd-4a26-8df8-f6d0c264bb81","page":1}}	\N	\N	2026-12-24 14:43:48.691+00
bda0216f-2196-4b2c-95e3-9c8530935217	23	{"roles":["instructor","moderator","attendee"]}	{"type":"teams_configured","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":23,"timestamp":"2026-12-24T14:43:48.739Z","payload":{"formed":true,"placement":"automatic","size":null}}	\N	\N	2026-12-24 14:43:48.739+00
bda0216f-2196-4b2c-95e3-9c8530935217	24	{"roles":["instructor","moderator"]}	{"type":"teams_added","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":24,"timestamp":"2026-12-24T14:43:48.739Z","payload":{"teams":[{"id":"1595dfc8-5b37-4815-b994-51b72e306791","number":1,"name":"Owls","call_url":null,"member_count":0}]}}	\N	\N	2026-12-24 14:43:48.739+00
bda0216f-2196-4b2c-95e3-9c8530935217	25	{"roles":["instructor","moderator"]}	{"type":"team_assigned","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":25,"timestamp":"2026-12-24T14:43:48.791Z","payload":{"team_id":"1595dfc8-5b37-4815-b994-51b72e306791","user_ids":["de4fec2d-dbe9-449d-9fe6-8c32f1068176"]}}	{de4fec2d-dbe9-449d-9fe6-8c32f1068176}	\N	2026-12-24 14:43:48.791+00
bda0216f-2196-4b2c-95e3-9c8530935217	26	{"roles":["instructor","moderator","attendee"]}	{"type":"poll_tally","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":26,"timestamp":"2026-12-24T14:43:48.836Z","payload":{"poll_id":"6a338337-b1c7-4ceb-aae1-76f87438dec9","ballot_count":1,"tally":[0,1]}}	\N	6a338337-b1c7-4ceb-aae1-76f87438dec9	2026-12-24 14:43:48.836+00
bda0216f-2196-4b2c-95e3-9c8530935217	27	{"roles":["instructor","moderator"]}	{"type":"exercise_saved","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":27,"timestamp":"2026-12-24T14:43:48.857Z","payload":{"id":"622a1aad-e0c3-4bec-bece-6a53308f2fe3","seq":27,"version":1,"title":"Count","minutes":null,"status":"draft","deadline":null,"has_solution":true,"revealed":false}}	\N	622a1aad-e0c3-4bec-bece-6a53308f2fe3	2026-12-24 14:43:48.857+00
bda0216f-2196-4b2c-95e3-9c8530935217	28	{"roles":["instructor","moderator","attendee"]}	{"type":"exercise_started","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":28,"timestamp":"2026-12-24T14:43:48.902Z","payload":{"id":"622a1aad-e0c3-4bec-bece-6a53308f2fe3","seq":27,"version":1,"title":"Count","minutes":null,"status":"running","deadline":null,"has_solution":true,"revealed":false}}	\N	622a1aad-e0c3-4bec-bece-6a53308f2fe3	2026-12-24 14:43:48.902+00
bda0216f-2196-4b2c-95e3-9c8530935217	29	{"roles":["instructor","moderator","attendee"]}	{"type":"exercise_staged","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":29,"timestamp":"2026-12-24T14:43:48.902Z","payload":{"exercise_id":"622a1aad-e0c3-4bec-bece-6a53308f2fe3","text":{"instructions":"","starter_code":"","language":"","hints":[],"solution":null}}}	\N	622a1aad-e0c3-4bec-bece-6a53308f2fe3	2026-12-24 14:43:48.902+00
bda0216f-2196-4b2c-95e3-9c8530935217	30	{"roles":["instructor","moderator"]}	{"type":"exercise_board","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":30,"timestamp":"2026-12-24T14:43:48.902Z","payload":{"exercise_id":"622a1aad-e0c3-4bec-bece-6a53308f2fe3","counts":{"done":0,"stuck":0,"working":0,"silent":2,"submitted":0}}}	\N	\N	2026-12-24 14:43:48.902+00
bda0216f-2196-4b2c-95e3-9c8530935217	31	{"roles":["instructor","moderator","attendee"]}	{"type":"cue_changed","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":31,"timestamp":"2026-12-24T14:43:48.902Z","payload":{"cue":{"kind":"exercise","note":"","ends_at":null}}}	\N	\N	2026-12-24 14:43:48.902+00
bda0216f-2196-4b2c-95e3-9c8530935217	32	{"user_ids":["3411996a-190c-4f5c-9f5b-3480a6436d92"]}	{"type":"exercise_work_changed","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":32,"timestamp":"2026-12-24T14:43:48.965Z","payload":{"exercise_id":"622a1aad-e0c3-4bec-bece-6a53308f2fe3","status":"done","revision":1,"comment_count":0}}	\N	\N	2026-12-24 14:43:48.965+00
bda0216f-2196-4b2c-95e3-9c8530935217	33	{"roles":["instructor","moderator"],"user_ids":["3411996a-190c-4f5c-9f5b-3480a6436d92"]}	{"type":"submission_commented","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":33,"timestamp":"2026-12-24T14:43:49.003Z","payload":{"exercise_id":"622a1aad-e0c3-4bec-bece-6a53308f2fe3","user_id":"3411996a-190c-4f5c-9f5b-3480a6436d92","comment":{"id":"70279e6b-dc4f-4395-b5d8-6f492ce7d8d6","revision":1,"sender_id":"5ecf6afd-a93a-4735-be25-4ebc1bf805fe","sender_name":"Instructor","content":"Near","created_at":"2026-12-24T14:43:49.003Z"}}}	\N	622a1aad-e0c3-4bec-bece-6a53308f2fe3	2026-12-24 14:43:49.003+00
bda0216f-2196-4b2c-95e3-9c8530935217	34	{"user_ids":["3411996a-190c-4f5c-9f5b-3480a6436d92"]}	{"type":"exercise_work_changed","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":34,"timestamp":"2026-12-24T14:43:49.003Z","payload":{"exercise_id":"622a1aad-e0c3-4bec-bece-6a53308f2fe3","status":"done","revision":1,"comment_count":1}}	\N	\N	2026-12-24 14:43:49.003+00
bda0216f-2196-4b2c-95e3-9c8530935217	35	{"roles":["instructor","moderator"],"team_id":"1595dfc8-5b37-4815-b994-51b72e306791"}	{"type":"team_updated","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":35,"timestamp":"2026-12-24T14:43:49.048Z","payload":{"id":"1595dfc8-5b37-4815-b994-51b72e306791","number":1,"name":"Owls","call_url":null,"member_count":1}}	\N	\N	2026-12-24 14:43:49.048+00
bda0216f-2196-4b2c-95e3-9c8530935217	36	{"roles":["instructor","moderator"],"user_ids":["3411996a-190c-4f5c-9f5b-3480a6436d92"]}	{"type":"help_requested","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":36,"timestamp":"2026-12-24T14:43:49.071Z","payload":{"id":"40f81666-983e-4a7b-a595-7ff2ef0718f3","ticket":1,"status":"waiting","user_id":"3411996a-190c-4f5c-9f5b-3480a6436d92","name":"Attendee","team_id":null,"team_name":null,"excerpt":"It hangs","content":"It hangs","helper_id":null,"helper_name":null,"requested_at":"2026-12-24T14:43:49.071Z","claimed_at":null,"closed_at":null}}	\N	40f81666-983e-4a7b-a595-7ff2ef0718f3	2026-12-24 14:43:49.071+00
bda0216f-2196-4b2c-95e3-9c8530935217	38	{"roles":["instructor","moderator"]}	{"type":"feedback_given","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":38,"timestamp":"2026-12-24T14:43:49.236Z","payload":{"count":1}}	\N	\N	2026-12-24 14:43:49.236+00
bda0216f-2196-4b2c-95e3-9c8530935217	39	{"roles":["instructor","moderator","attendee"]}	{"type":"resource_released","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":39,"timestamp":"2026-12-24T14:43:49.312Z","payload":{"id":"c85651dc-0043-44d2-85e2-5b9512553aa1","position":39,"revision":1,"kind":"file","title":"a.txt","language":null,"content":null,"url":null,"file_id":"00b4520d-9178-4d0f-bc47-316131300b5b","file_name":"a.txt","size":6,"pages":null,"released_at":"2026-12-24T14:43:49.312Z"}}	\N	c85651dc-0043-44d2-85e2-5b9512553aa1	2026-12-24 14:43:49.312+00
bda0216f-2196-4b2c-95e3-9c8530935217	40	{"roles":["instructor","moderator","attendee"]}	{"type":"help_queue","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":40,"timestamp":"2026-12-24T14:43:49.332Z","payload":{"waiting":[[1,1]]}}	\N	\N	2026-12-24 14:43:49.332+00
bda0216f-2196-4b2c-95e3-9c8530935217	41	{"roles":["instructor","moderator","attendee"]}	{"type":"terminal_changed","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":41,"timestamp":"2026-12-24T14:43:49.481Z","payload":{"connected":true,"paused":false}}	\N	\N	2026-12-24 14:43:49.481+00
bda0216f-2196-4b2c-95e3-9c8530935217	42	{"roles":["instructor","moderator","attendee"]}	{"type":"message","workshop_id":"bda0216f-2196-4b2c-95e3-9c8530935217","seq":42,"timestamp":"2026-12-24T14:43:49.523Z","payload":{"id":"8c61a83d-f1ae-4a0c-b4a5-fd4a0a758fa3","type":"terminal","channel":"terminal","seq":42,"sender_id":"5ecf6afd-a93a-4735-be25-4ebc1bf805fe","sender_name":"Instructor","sender_role":"instructor","content":"ls -l","deleted":false,"created_at":"2026-12-24T14:43:49.523Z"}}	\N	8c61a83d-f1ae-4a0c-b4a5-fd4a0a758fa3	2026-12-24 14:43:49.523+00
\.

COPY public.exercise_comments (id, exercise_id, user_id, seq, revision, sender_id, sender_name, content, created_at) FROM stdin;
70279e6b-dc4f-4395-b5d8-6f492ce7d8d6	622a1aad-e0c3-4bec-bece-6a53308f2fe3	3411996a-190c-4f5c-9f5b-3480a6436d92	33	1	5ecf6afd-a93a-4735-be25-4ebc1bf805fe	Instructor	Near	2026-12-24 14:43:49.003+00
\.

COPY public.exercise_stages (workshop_id, exercise_id, showing_id, shown_user_id, shown_content, shown_as_code, shown_name, done, stuck, working, silent, submitted) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	622a1aad-e0c3-4bec-bece-6a53308f2fe3	\N	\N		f	\N	1	0	0	1	1
\.

COPY public.exercise_work (exercise_id, user_id, workshop_id, status, status_at, revision, content, code, submitted_at, comment_count, stuck_at) FROM stdin;
622a1aad-e0c3-4bec-bece-6a53308f2fe3	3411996a-190c-4f5c-9f5b-3480a6436d92	bda0216f-2196-4b2c-95e3-9c8530935217	DONE	2026-12-24 14:43:48.965+00	1	wc	f	2026-12-24 14:43:48.965+00	1	\N
\.

COPY public.exercises (id, workshop_id, seq, version, title, minutes, instructions, starter_code, language, hints, solution, status, revealed, deadline, ended_at, started_at) FROM stdin;
622a1aad-e0c3-4bec-bece-6a53308f2fe3	bda0216f-2196-4b2c-95e3-9c8530935217	27	1	Count	\N				{}	wc -l	RUNNING	f	\N	\N	2026-12-24 14:43:48.902+00
\.

COPY public.failed_attempts (subject, guess, expires_at) FROM stdin;
\.

COPY public.feedback_boxes (workshop_id, asking, count) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	f	1
\.

COPY public.feedback_cards (id, workshop_id, hour, worked, did_not_work) FROM stdin;
17de4c39-e3f2-446e-8c5c-15428b0a97b9	bda0216f-2196-4b2c-95e3-9c8530935217	2026-12-24 14:00:00+00	The pace	\N
\.

COPY public.feedback_givers (workshop_id, user_id, count) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	3411996a-190c-4f5c-9f5b-3480a6436d92	1
\.

COPY public.file_chunks (file_id, number, bytes) FROM stdin;
23b75210-9d5b-4d7b-a11a-260f51639f30	0	\\x23204f6e65
00b4520d-9178-4d0f-bc47-316131300b5b	0	\\x42797465730a
\.

COPY public.files (id, workshop_id, size, expires_at) FROM stdin;
23b75210-9d5b-4d7b-a11a-260f51639f30	bda0216f-2196-4b2c-95e3-9c8530935217	5	\N
00b4520d-9178-4d0f-bc47-316131300b5b	bda0216f-2196-4b2c-95e3-9c8530935217	6	\N
\.

COPY public.flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, installed_on, execution_time, success) FROM stdin;
1	1	accounts workshops and log	SQL	db/migration/V1__accounts_workshops_and_log.sql	-122962002	atelier	2026-12-24 14:43:42.522537	51	t
2	2	presence	SQL	db/migration/V2__presence.sql	2042646503	atelier	2026-12-24 14:43:42.618676	13	t
3	3	moderation	SQL	db/migration/V3__moderation.sql	-2007929962	atelier	2026-12-24 14:43:42.649846	15	t
4	4	resources and slides	SQL	db/migration/V4__resources_and_slides.sql	825033074	atelier	2026-12-24 14:43:42.67705	22	t
5	5	polls and pace	SQL	db/migration/V5__polls_and_pace.sql	95823966	atelier	2026-12-24 14:43:42.712718	18	t
6	6	questions	SQL	db/migration/V6__questions.sql	-647455558	atelier	2026-12-24 14:43:42.741477	15	t
7	7	teams	SQL	db/migration/V7__teams.sql	-1745594409	atelier	2026-12-24 14:43:42.766443	8	t
8	8	help queue	SQL	db/migration/V8__help_queue.sql	935757787	atelier	2026-12-24 14:43:42.783028	14	t
9	9	agenda	SQL	db/migration/V9__agenda.sql	1985586897	atelier	2026-12-24 14:43:42.806238	12	t
10	10	exercises	SQL	db/migration/V10__exercises.sql	-2058659153	atelier	2026-12-24 14:43:42.826917	29	t
11	11	terminal	SQL	db/migration/V11__terminal.sql	-1378899592	atelier	2026-12-24 14:43:42.864537	13	t
12	12	feedback	SQL	db/migration/V12__feedback.sql	294895867	atelier	2026-12-24 14:43:42.883911	10	t
13	13	accounts	SQL	db/migration/V13__accounts.sql	1738821100	atelier	2026-12-24 14:43:42.901287	17	t
14	14	rosters	SQL	db/migration/V14__rosters.sql	247473549	atelier	2026-12-24 14:43:42.926736	11	t
15	15	report and archive	SQL	db/migration/V15__report_and_archive.sql	-759501198	atelier	2026-12-24 14:43:42.948561	8	t
16	16	join storms	SQL	db/migration/V16__join_storms.sql	817096081	atelier	2026-12-24 14:43:42.961709	9	t
\.

COPY public.help_queues (workshop_id, waiting) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	{"waiting":[[1,1]]}
\.

COPY public.help_requests (id, workshop_id, ticket, status, user_id, name, team_id, team_name, content, helper_id, helper_name, helper_missed, requested_at, claimed_at, closed_at) FROM stdin;
40f81666-983e-4a7b-a595-7ff2ef0718f3	bda0216f-2196-4b2c-95e3-9c8530935217	1	WAITING	3411996a-190c-4f5c-9f5b-3480a6436d92	Attendee	\N	\N	It hangs	\N	\N	f	2026-12-24 14:43:49.071+00	\N	\N
\.

COPY public.message_readers (workshop_id, in_room, key, seq) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	f	user:3411996a-190c-4f5c-9f5b-3480a6436d92	11
bda0216f-2196-4b2c-95e3-9c8530935217	f	role:instructor	11
bda0216f-2196-4b2c-95e3-9c8530935217	f	role:moderator	11
\.

COPY public.messages (id, workshop_id, seq, type, channel, audience, sender_id, sender_name, sender_role, anonymous, content, deleted, created_at) FROM stdin;
3d21edc6-3a49-4682-a8ee-453650768a5b	bda0216f-2196-4b2c-95e3-9c8530935217	5	chat	room	\N	3411996a-190c-4f5c-9f5b-3480a6436d92	Attendee	ATTENDEE	f	Héllo, 世界 👋	f	2026-12-24 14:43:48.038+00
addacaac-e89b-47c9-8c2f-d490a18257ee	bda0216f-2196-4b2c-95e3-9c8530935217	7	chat	room	\N	de4fec2d-dbe9-449d-9fe6-8c32f1068176	Guest	ATTENDEE	f		t	2026-12-24 14:43:48.136+00
1f440254-9a1a-41f1-98f8-92f5911a688e	bda0216f-2196-4b2c-95e3-9c8530935217	11	direct_message	direct:3411996a-190c-4f5c-9f5b-3480a6436d92	{"roles":["instructor","moderator"],"user_ids":["3411996a-190c-4f5c-9f5b-3480a6436d92"]}	5ecf6afd-a93a-4735-be25-4ebc1bf805fe	Instructor	INSTRUCTOR	f	For you	f	2026-12-24 14:43:48.275+00
2d048a7f-e3a5-402a-a442-bbe644bb2133	bda0216f-2196-4b2c-95e3-9c8530935217	14	question	questions	\N	3411996a-190c-4f5c-9f5b-3480a6436d92	Attendee	ATTENDEE	t	What is `tee`?	f	2026-12-24 14:43:48.315+00
81ea1d9a-db4c-4735-87b7-2118e7cd1134	bda0216f-2196-4b2c-95e3-9c8530935217	16	answer	answers:2d048a7f-e3a5-402a-a442-bbe644bb2133	\N	5ecf6afd-a93a-4735-be25-4ebc1bf805fe	Instructor	INSTRUCTOR	f	A fork	f	2026-12-24 14:43:48.406+00
8c61a83d-f1ae-4a0c-b4a5-fd4a0a758fa3	bda0216f-2196-4b2c-95e3-9c8530935217	42	terminal	terminal	\N	5ecf6afd-a93a-4735-be25-4ebc1bf805fe	Instructor	INSTRUCTOR	f	ls -l	f	2026-12-24 14:43:49.523+00
\.

COPY public.moderation_log (number, workshop_id, action, actor_id, user_id, message_id, detail, created_at) FROM stdin;
1	bda0216f-2196-4b2c-95e3-9c8530935217	message_pin	5ecf6afd-a93a-4735-be25-4ebc1bf805fe	3411996a-190c-4f5c-9f5b-3480a6436d92	3d21edc6-3a49-4682-a8ee-453650768a5b	\N	2026-12-24 14:43:48.086+00
2	bda0216f-2196-4b2c-95e3-9c8530935217	message_delete	5ecf6afd-a93a-4735-be25-4ebc1bf805fe	de4fec2d-dbe9-449d-9fe6-8c32f1068176	addacaac-e89b-47c9-8c2f-d490a18257ee	\N	2026-12-24 14:43:48.168+00
3	bda0216f-2196-4b2c-95e3-9c8530935217	mute	5ecf6afd-a93a-4735-be25-4ebc1bf805fe	de4fec2d-dbe9-449d-9fe6-8c32f1068176	\N	\N	2026-12-24 14:43:48.228+00
\.

COPY public.participants (id, number, workshop_id, user_id, name, name_key, role, team_id, tags, joined_at, left_at, view_since, commands_paid_until, muted, spoke_at, pace_sent_at) FROM stdin;
60203603-36e1-4ae4-8612-13bef6b88247	3	bda0216f-2196-4b2c-95e3-9c8530935217	de4fec2d-dbe9-449d-9fe6-8c32f1068176	Guest	guest	ATTENDEE	1595dfc8-5b37-4815-b994-51b72e306791		2026-12-24 14:43:47.737+00	\N	25	2026-12-24 14:43:48.557+00	t	\N	\N
b0ae10cc-7a9f-4363-94bd-b9c595cd1a6d	1	bda0216f-2196-4b2c-95e3-9c8530935217	5ecf6afd-a93a-4735-be25-4ebc1bf805fe	Instructor	instructor	INSTRUCTOR	\N		2026-12-24 14:43:47.548+00	\N	0	2026-12-24 14:43:49.023+00	f	\N	\N
da4049a8-9344-4c26-9952-7524029f56a6	2	bda0216f-2196-4b2c-95e3-9c8530935217	3411996a-190c-4f5c-9f5b-3480a6436d92	Attendee	attendee	ATTENDEE	\N		2026-12-24 14:43:47.647+00	\N	0	2026-12-24 14:43:49.565+00	f	\N	\N
\.

COPY public.passes (id, kind, token_hash, user_id, note, uses_left, created_at, expires_at) FROM stdin;
\.

COPY public.pins (message_id, workshop_id, seq) FROM stdin;
3d21edc6-3a49-4682-a8ee-453650768a5b	bda0216f-2196-4b2c-95e3-9c8530935217	6
\.

COPY public.polls (id, workshop_id, seq, question, kind, options, correct, anonymous, results, status, revealed, on_stage, opened_at, tally, ballot_count, correct_count, published) FROM stdin;
6a338337-b1c7-4ceb-aae1-76f87438dec9	bda0216f-2196-4b2c-95e3-9c8530935217	18	Shell?	SINGLE	{sh,zsh}	0	f	LIVE	OPEN	f	t	2026-12-24 14:43:48.488+00	{0,1}	1	0	{"ballot_count":1,"tally":[0,1],"correct_count":0,"answers":[]}
\.

COPY public.presence_versions (workshop_id, version) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	1
\.

COPY public.question_boards (workshop_id, approval, highlighted_id, asked) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	f	2d048a7f-e3a5-402a-a442-bbe644bb2133	1
\.

COPY public.questions (id, workshop_id, seq, author_id, anonymous, status, published, pending_name, pending_role, pending_content, votes, published_votes, answer_count, created_at, agenda_item_id) FROM stdin;
2d048a7f-e3a5-402a-a442-bbe644bb2133	bda0216f-2196-4b2c-95e3-9c8530935217	14	3411996a-190c-4f5c-9f5b-3480a6436d92	t	ANSWERED	t	\N	\N	\N	1	1	1	2026-12-24 14:43:48.315+00	3f9acd50-e126-4e30-a92f-40fd91b529ec
\.

COPY public.realtime_nodes (id, report_number, connections, reported_at, expires_at) FROM stdin;
2858f3ad-a46c-4ee2-966c-ce270dc428d1	9	0	2026-12-24 14:43:48.781545+00	2026-12-24 14:44:03.781545+00
40f4a139-c271-4c9a-83eb-e120e48f2bb6	9	0	2026-12-24 14:43:48.81302+00	2026-12-24 14:44:03.81302+00
\.

COPY public.receipts (workshop_id, user_id, command_key, ack, created_at) FROM stdin;
\.

COPY public.resources (id, workshop_id, "position", revision, kind, title, language, content, url, file_id, file_name, size, pages, released_at) FROM stdin;
0bb8e366-dbbd-4a26-8df8-f6d0c264bb81	bda0216f-2196-4b2c-95e3-9c8530935217	19	2	MARKDOWN	Talk	\N	\N	\N	23b75210-9d5b-4d7b-a11a-260f51639f30	\N	5	1	2026-12-24 14:43:48.691+00
c85651dc-0043-44d2-85e2-5b9512553aa1	bda0216f-2196-4b2c-95e3-9c8530935217	39	1	FILE	a.txt	\N	\N	\N	00b4520d-9178-4d0f-bc47-316131300b5b	a.txt	6	\N	2026-12-24 14:43:49.312+00
\.

COPY public.roster_entries (id, number, workshop_id, email, name, role, team, tags, user_id, pending) FROM stdin;
d1779fbd-4d4a-4835-949b-273dafb8dd8c	1	bda0216f-2196-4b2c-95e3-9c8530935217	invited@example.org	Invited	ATTENDEE	Owls		\N	t
\.

COPY public.sanctions (number, workshop_id, kind, user_id, name, message_id) FROM stdin;
1	bda0216f-2196-4b2c-95e3-9c8530935217	mute	de4fec2d-dbe9-449d-9fe6-8c32f1068176	Guest	\N
\.

COPY public.sign_ins (id, user_id, token_hash, created_at, ends_at, name, used_at) FROM stdin;
679bd940-4a21-4b74-946f-44a5d0f2e70d	5ecf6afd-a93a-4735-be25-4ebc1bf805fe	\\xdeb81ce9f741992d0994f462755a8979baad451934f8959d6f5a63da7cc60d6b	2026-12-24 14:43:47.138346+00	2027-01-23 14:43:47.138346+00	\N	\N
75911bd2-0987-41d7-b0a7-16f36559f93b	3411996a-190c-4f5c-9f5b-3480a6436d92	\\x0566852efca30ed1e44e285f028d494b73bd614b4013983006d69225a5c52e06	2026-12-24 14:43:47.417539+00	2027-01-23 14:43:47.417539+00	\N	\N
8d3a3acf-d769-44c4-bc7b-9d3c0fdbd6f2	de4fec2d-dbe9-449d-9fe6-8c32f1068176	\\xb7a550c02f6672b184aaa39b6b31b435a43d5c69e2040ef09107b509a9d6d050	2026-12-24 14:43:47.735552+00	2027-01-23 14:43:47.735552+00	\N	\N
\.

COPY public.team_setups (workshop_id, placement, size, call_url_pattern, team_count, last_number, breakout, notice_id) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	AUTOMATIC	\N	\N	1	1	f	\N
\.

COPY public.teams (id, workshop_id, number, name, name_key, call_url, member_count, told_count, untold) FROM stdin;
1595dfc8-5b37-4815-b994-51b72e306791	bda0216f-2196-4b2c-95e3-9c8530935217	1	Owls	owls	\N	1	1	f
\.

COPY public.terminal_feeds (workshop_id, paused) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	f
\.

COPY public.terminal_lines (workshop_id, shell, number, user_id, content, held_until) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	shell	1	5ecf6afd-a93a-4735-be25-4ebc1bf805fe	\N	\N
\.

COPY public.terminal_tokens (token_hash, workshop_id, user_id) FROM stdin;
\\x8e1004bd1ad8b83cb68dca7af9bc731e581fa5a080a3cd791e2ff06c65846219	bda0216f-2196-4b2c-95e3-9c8530935217	5ecf6afd-a93a-4735-be25-4ebc1bf805fe
\.

COPY public.upvotes (user_id, question_id, workshop_id, up) FROM stdin;
de4fec2d-dbe9-449d-9fe6-8c32f1068176	2d048a7f-e3a5-402a-a442-bbe644bb2133	bda0216f-2196-4b2c-95e3-9c8530935217	t
\.

COPY public.users (id, name, email, email_key, password_hash, admin, created_at, number, sso_issuer, sso_subject, only_workshop_id, disabled) FROM stdin;
df305aa4-a318-47cb-9875-3099698c72ad	Admin	admin@atelier.local	admin@atelier.local	$argon2id$v=19$m=19456,t=2,p=1$5n02tWev3dPGhksGNuIqdg$Q22Gp8Uub0l5v4E5l0S2YVml85zDGRPb7JnPP/S2r0Y	t	2026-12-24 14:43:44.759+00	1	\N	\N	\N	f
5ecf6afd-a93a-4735-be25-4ebc1bf805fe	Instructor	instructor@example.org	instructor@example.org	$argon2id$v=19$m=19456,t=2,p=1$NcD3aJ7iM3QYjL+2b5ETrw$RQkfrA+G3h2a2whbDI4ZYK2e4rX+JFfe/BiIHOQBWa8	f	2026-12-24 14:43:46.88+00	2	\N	\N	\N	f
3411996a-190c-4f5c-9f5b-3480a6436d92	Attendee	attendee@example.org	attendee@example.org	$argon2id$v=19$m=19456,t=2,p=1$nxtUyVm1wom8YjnATo5ihg$LeCGp5Ka5vTD77RHeYze9GH9oTq/WfJ1dLXviONtZ10	f	2026-12-24 14:43:47.219+00	3	\N	\N	\N	f
de4fec2d-dbe9-449d-9fe6-8c32f1068176	Guest	\N	\N	\N	f	2026-12-24 14:43:47.735552+00	4	\N	\N	\N	f
\.

COPY public.visits (workshop_id, user_id, node_id) FROM stdin;
\.

COPY public.workshops (id, title, description, start_time, end_time, time_zone, max_participants, stream_url, instructor_id, status, join_code, created_at, head_seq, blanked_at, attendee_count, slow_mode_seconds, locked, ended_at, access, started_at, closed_at, revision) FROM stdin;
bda0216f-2196-4b2c-95e3-9c8530935217	Bookbinding		2026-12-24 14:43:47.426494+00	2026-12-24 22:43:47.426494+00	UTC	100	\N	5ecf6afd-a93a-4735-be25-4ebc1bf805fe	LIVE	DNX6CRJRR	2026-12-24 14:43:47.548+00	42	8	2	0	f	\N	OPEN	2026-12-24 14:43:47.818+00	\N	2
\.

SELECT pg_catalog.setval('public.attendance_number_seq', 1, false);

SELECT pg_catalog.setval('public.ballots_number_seq', 1, true);

SELECT pg_catalog.setval('public.moderation_log_number_seq', 3, true);

SELECT pg_catalog.setval('public.participants_number_seq', 3, true);

SELECT pg_catalog.setval('public.roster_entries_number_seq', 1, true);

SELECT pg_catalog.setval('public.sanctions_number_seq', 1, true);

SELECT pg_catalog.setval('public.users_number_seq', 4, true);

ALTER TABLE ONLY public.agenda_items
    ADD CONSTRAINT agenda_items_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.agendas
    ADD CONSTRAINT agendas_pkey PRIMARY KEY (workshop_id);

ALTER TABLE ONLY public.alarms
    ADD CONSTRAINT alarms_pkey PRIMARY KEY (workshop_id, kind, key);

ALTER TABLE ONLY public.attendance
    ADD CONSTRAINT attendance_pkey PRIMARY KEY (number);

ALTER TABLE ONLY public.ballots
    ADD CONSTRAINT ballots_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.ballots
    ADD CONSTRAINT ballots_poll_id_user_id_key UNIQUE (poll_id, user_id);

ALTER TABLE ONLY public.current_slides
    ADD CONSTRAINT current_slides_pkey PRIMARY KEY (workshop_id);

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (workshop_id, seq);

ALTER TABLE ONLY public.exercise_comments
    ADD CONSTRAINT exercise_comments_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.exercise_stages
    ADD CONSTRAINT exercise_stages_pkey PRIMARY KEY (workshop_id);

ALTER TABLE ONLY public.exercise_work
    ADD CONSTRAINT exercise_work_pkey PRIMARY KEY (exercise_id, user_id);

ALTER TABLE ONLY public.exercises
    ADD CONSTRAINT exercises_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.failed_attempts
    ADD CONSTRAINT failed_attempts_pkey PRIMARY KEY (subject, guess);

ALTER TABLE ONLY public.feedback_boxes
    ADD CONSTRAINT feedback_boxes_pkey PRIMARY KEY (workshop_id);

ALTER TABLE ONLY public.feedback_cards
    ADD CONSTRAINT feedback_cards_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.feedback_givers
    ADD CONSTRAINT feedback_givers_pkey PRIMARY KEY (workshop_id, user_id);

ALTER TABLE ONLY public.file_chunks
    ADD CONSTRAINT file_chunks_pkey PRIMARY KEY (file_id, number);

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);

ALTER TABLE ONLY public.help_queues
    ADD CONSTRAINT help_queues_pkey PRIMARY KEY (workshop_id);

ALTER TABLE ONLY public.help_requests
    ADD CONSTRAINT help_requests_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.help_requests
    ADD CONSTRAINT help_requests_workshop_id_ticket_key UNIQUE (workshop_id, ticket);

ALTER TABLE ONLY public.message_readers
    ADD CONSTRAINT message_readers_pkey PRIMARY KEY (workshop_id, in_room, key, seq);

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_workshop_id_seq_key UNIQUE (workshop_id, seq);

ALTER TABLE ONLY public.moderation_log
    ADD CONSTRAINT moderation_log_pkey PRIMARY KEY (number);

ALTER TABLE ONLY public.participants
    ADD CONSTRAINT participants_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.participants
    ADD CONSTRAINT participants_workshop_id_user_id_key UNIQUE (workshop_id, user_id);

ALTER TABLE ONLY public.passes
    ADD CONSTRAINT passes_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.passes
    ADD CONSTRAINT passes_token_hash_key UNIQUE (token_hash);

ALTER TABLE ONLY public.pins
    ADD CONSTRAINT pins_pkey PRIMARY KEY (message_id);

ALTER TABLE ONLY public.polls
    ADD CONSTRAINT polls_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.presence_versions
    ADD CONSTRAINT presence_versions_pkey PRIMARY KEY (workshop_id);

ALTER TABLE ONLY public.question_boards
    ADD CONSTRAINT question_boards_pkey PRIMARY KEY (workshop_id);

ALTER TABLE ONLY public.questions
    ADD CONSTRAINT questions_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.realtime_nodes
    ADD CONSTRAINT realtime_nodes_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.receipts
    ADD CONSTRAINT receipts_pkey PRIMARY KEY (workshop_id, user_id, command_key);

ALTER TABLE ONLY public.resources
    ADD CONSTRAINT resources_file_id_key UNIQUE (file_id);

ALTER TABLE ONLY public.resources
    ADD CONSTRAINT resources_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.roster_entries
    ADD CONSTRAINT roster_entries_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.roster_entries
    ADD CONSTRAINT roster_entries_workshop_id_email_key UNIQUE (workshop_id, email);

ALTER TABLE ONLY public.sanctions
    ADD CONSTRAINT sanctions_pkey PRIMARY KEY (number);

ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_token_hash_key UNIQUE (token_hash);

ALTER TABLE ONLY public.team_setups
    ADD CONSTRAINT team_setups_pkey PRIMARY KEY (workshop_id);

ALTER TABLE ONLY public.teams
    ADD CONSTRAINT teams_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.teams
    ADD CONSTRAINT teams_workshop_id_number_key UNIQUE (workshop_id, number);

ALTER TABLE ONLY public.terminal_feeds
    ADD CONSTRAINT terminal_feeds_pkey PRIMARY KEY (workshop_id);

ALTER TABLE ONLY public.terminal_lines
    ADD CONSTRAINT terminal_lines_pkey PRIMARY KEY (workshop_id, shell, number);

ALTER TABLE ONLY public.terminal_tokens
    ADD CONSTRAINT terminal_tokens_pkey PRIMARY KEY (token_hash);

ALTER TABLE ONLY public.upvotes
    ADD CONSTRAINT upvotes_pkey PRIMARY KEY (user_id, question_id);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_key_key UNIQUE (email_key);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_number_key UNIQUE (number);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_sso_issuer_sso_subject_key UNIQUE (sso_issuer, sso_subject);

ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_pkey PRIMARY KEY (workshop_id, user_id, node_id);

ALTER TABLE ONLY public.workshops
    ADD CONSTRAINT workshops_join_code_key UNIQUE (join_code);

ALTER TABLE ONLY public.workshops
    ADD CONSTRAINT workshops_pkey PRIMARY KEY (id);

CREATE INDEX agenda_items_workshop_id_idx ON public.agenda_items USING btree (workshop_id);

CREATE INDEX alarms_due_at_idx ON public.alarms USING btree (due_at);

CREATE UNIQUE INDEX attendance_open ON public.attendance USING btree (workshop_id, user_id) WHERE (departed_at IS NULL);

CREATE INDEX attendance_workshop_id_number_idx ON public.attendance USING btree (workshop_id, number);

CREATE INDEX attendance_workshop_id_user_id_idx ON public.attendance USING btree (workshop_id, user_id);

CREATE INDEX ballots_poll_id_idx ON public.ballots USING btree (poll_id) WHERE removed;

CREATE INDEX ballots_poll_id_number_idx ON public.ballots USING btree (poll_id, number);

CREATE INDEX events_subject_id_idx ON public.events USING btree (subject_id) WHERE (subject_id IS NOT NULL);

CREATE INDEX exercise_comments_exercise_id_user_id_seq_idx ON public.exercise_comments USING btree (exercise_id, user_id, seq);

CREATE INDEX exercise_work_workshop_id_user_id_idx ON public.exercise_work USING btree (workshop_id, user_id);

CREATE UNIQUE INDEX exercises_one_running ON public.exercises USING btree (workshop_id) WHERE (status = 'RUNNING'::text);

CREATE INDEX exercises_workshop_id_seq_idx ON public.exercises USING btree (workshop_id, seq);

CREATE INDEX feedback_cards_workshop_id_hour_id_idx ON public.feedback_cards USING btree (workshop_id, hour, id);

CREATE INDEX files_expires_at_idx ON public.files USING btree (expires_at) WHERE (expires_at IS NOT NULL);

CREATE INDEX files_workshop_id_idx ON public.files USING btree (workshop_id);

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);

CREATE INDEX help_requests_team_id_idx ON public.help_requests USING btree (team_id) WHERE (team_id IS NOT NULL);

CREATE INDEX help_requests_workshop_id_ticket_idx ON public.help_requests USING btree (workshop_id, ticket) WHERE (closed_at IS NULL);

CREATE INDEX help_requests_workshop_id_user_id_idx ON public.help_requests USING btree (workshop_id, user_id);

CREATE INDEX messages_workshop_id_channel_seq_idx ON public.messages USING btree (workshop_id, channel, seq);

CREATE INDEX moderation_log_workshop_id_number_idx ON public.moderation_log USING btree (workshop_id, number);

CREATE INDEX participants_team_id_number_idx ON public.participants USING btree (team_id, number) WHERE (team_id IS NOT NULL);

CREATE INDEX participants_user_id_number_idx ON public.participants USING btree (user_id, number);

CREATE INDEX participants_workshop_id_number_idx ON public.participants USING btree (workshop_id, number);

CREATE INDEX passes_user_id_idx ON public.passes USING btree (user_id);

CREATE INDEX pins_workshop_id_idx ON public.pins USING btree (workshop_id);

CREATE INDEX polls_workshop_id_seq_idx ON public.polls USING btree (workshop_id, seq);

CREATE INDEX questions_workshop_id_author_id_idx ON public.questions USING btree (workshop_id, author_id);

CREATE INDEX questions_workshop_id_author_id_idx1 ON public.questions USING btree (workshop_id, author_id) WHERE (status = 'PENDING'::text);

CREATE INDEX questions_workshop_id_idx ON public.questions USING btree (workshop_id) WHERE (votes <> published_votes);

CREATE INDEX questions_workshop_id_seq_idx ON public.questions USING btree (workshop_id, seq);

CREATE INDEX receipts_created_at_idx ON public.receipts USING btree (created_at);

CREATE INDEX resources_workshop_id_position_idx ON public.resources USING btree (workshop_id, "position");

CREATE UNIQUE INDEX roster_entries_user_id_workshop_id_idx ON public.roster_entries USING btree (user_id, workshop_id) WHERE (user_id IS NOT NULL);

CREATE INDEX roster_entries_workshop_id_number_idx ON public.roster_entries USING btree (workshop_id, number);

CREATE INDEX sanctions_workshop_id_user_id_idx ON public.sanctions USING btree (workshop_id, user_id);

CREATE INDEX sign_ins_ends_at_idx ON public.sign_ins USING btree (ends_at);

CREATE INDEX sign_ins_user_id_idx ON public.sign_ins USING btree (user_id);

CREATE INDEX terminal_tokens_workshop_id_idx ON public.terminal_tokens USING btree (workshop_id);

CREATE INDEX upvotes_workshop_id_user_id_idx ON public.upvotes USING btree (workshop_id, user_id);

CREATE INDEX visits_node_id_idx ON public.visits USING btree (node_id);

CREATE INDEX workshops_instructor_id_idx ON public.workshops USING btree (instructor_id);

ALTER TABLE ONLY public.agenda_items
    ADD CONSTRAINT agenda_items_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.agendas
    ADD CONSTRAINT agendas_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.alarms
    ADD CONSTRAINT alarms_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.attendance
    ADD CONSTRAINT attendance_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.ballots
    ADD CONSTRAINT ballots_poll_id_fkey FOREIGN KEY (poll_id) REFERENCES public.polls(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.current_slides
    ADD CONSTRAINT current_slides_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.exercise_comments
    ADD CONSTRAINT exercise_comments_exercise_id_fkey FOREIGN KEY (exercise_id) REFERENCES public.exercises(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.exercise_stages
    ADD CONSTRAINT exercise_stages_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.exercise_work
    ADD CONSTRAINT exercise_work_exercise_id_fkey FOREIGN KEY (exercise_id) REFERENCES public.exercises(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.exercise_work
    ADD CONSTRAINT exercise_work_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.exercises
    ADD CONSTRAINT exercises_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.feedback_boxes
    ADD CONSTRAINT feedback_boxes_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.feedback_cards
    ADD CONSTRAINT feedback_cards_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.feedback_givers
    ADD CONSTRAINT feedback_givers_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.file_chunks
    ADD CONSTRAINT file_chunks_file_id_fkey FOREIGN KEY (file_id) REFERENCES public.files(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.help_queues
    ADD CONSTRAINT help_queues_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.help_requests
    ADD CONSTRAINT help_requests_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.message_readers
    ADD CONSTRAINT message_readers_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.moderation_log
    ADD CONSTRAINT moderation_log_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.participants
    ADD CONSTRAINT participants_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.participants
    ADD CONSTRAINT participants_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.passes
    ADD CONSTRAINT passes_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.pins
    ADD CONSTRAINT pins_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.polls
    ADD CONSTRAINT polls_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.presence_versions
    ADD CONSTRAINT presence_versions_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.question_boards
    ADD CONSTRAINT question_boards_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.questions
    ADD CONSTRAINT questions_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.receipts
    ADD CONSTRAINT receipts_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.resources
    ADD CONSTRAINT resources_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.roster_entries
    ADD CONSTRAINT roster_entries_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE SET NULL;

ALTER TABLE ONLY public.roster_entries
    ADD CONSTRAINT roster_entries_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.sanctions
    ADD CONSTRAINT sanctions_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.team_setups
    ADD CONSTRAINT team_setups_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.teams
    ADD CONSTRAINT teams_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.terminal_feeds
    ADD CONSTRAINT terminal_feeds_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.terminal_lines
    ADD CONSTRAINT terminal_lines_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.terminal_tokens
    ADD CONSTRAINT terminal_tokens_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.upvotes
    ADD CONSTRAINT upvotes_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_node_id_fkey FOREIGN KEY (node_id) REFERENCES public.realtime_nodes(id);

ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_workshop_id_fkey FOREIGN KEY (workshop_id) REFERENCES public.workshops(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.workshops
    ADD CONSTRAINT workshops_instructor_id_fkey FOREIGN KEY (instructor_id) REFERENCES public.users(id);

