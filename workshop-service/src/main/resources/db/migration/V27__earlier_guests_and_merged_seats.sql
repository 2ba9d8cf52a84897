-- A guest who went on as another user. That user can end the guest's sign-ins.
create table earlier_guests (
  user_id uuid not null references users on delete cascade,
  guest_id uuid not null references users on delete cascade,
  primary key (user_id, guest_id)
);
create index on earlier_guests (guest_id);

-- A replaced sign-in still works, but its browser has been given another. Someone else is going
-- through single sign-on in the browser of one that is left behind.
alter table sign_ins
  add replaced boolean not null default false,
  add left_behind boolean not null default false;

-- The browsers and network addresses from which an account's password has been given rightly.
create table known_sources (
  user_id uuid not null references users on delete cascade,
  kind text not null,
  source_hash bytea not null,
  expires_at timestamptz not null,
  primary key (user_id, kind, source_hash)
);
create index on known_sources (expires_at);

-- The user of the seat that took over this one's work. It counts only while this seat is free.
alter table participants add merged_into uuid;
