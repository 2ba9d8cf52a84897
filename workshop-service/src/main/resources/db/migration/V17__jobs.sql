-- A job waits or runs until it succeeds, and is then deleted. One that has failed for good stays as
-- a dead letter, with failed_at and dead_letter_number set.
create table jobs (
  id uuid primary key,
  kind text not null,
  workshop_id uuid references workshops on delete cascade,
  -- A kind has a queue for each workshop, and one for the jobs of no workshop.
  queue uuid not null generated always as (
    coalesce(workshop_id, '00000000-0000-0000-0000-000000000000')) stored,
  -- The users with whose accounts the job is erased.
  people uuid[] not null,
  payload text not null,
  created_at timestamptz not null,
  -- When a runner may take it. While it is leased, that is the end of the lease.
  due_at timestamptz not null,
  lease uuid,
  attempts integer not null default 0,
  last_error text,
  failed_at timestamptz,
  dead_letter_number bigint,
  check ((failed_at is null) = (dead_letter_number is null))
);
create sequence dead_letter_numbers owned by jobs.dead_letter_number;
create index on jobs (kind, queue, due_at) where failed_at is null;
create index on jobs (dead_letter_number) where failed_at is not null;
create index on jobs (workshop_id);
create index on jobs using gin (people);

-- How often in a row the alarm has failed.
alter table alarms add column failures integer not null default 0;
