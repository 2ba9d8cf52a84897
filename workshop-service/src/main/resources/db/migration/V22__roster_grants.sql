-- What the roster last gave to the participant who used an address's link. An import changes only
-- what differs from it. It outlasts the entry, so that the address stays the same person.
create table roster_grants (
  workshop_id uuid not null references workshops on delete cascade,
  email text not null,
  user_id uuid not null references users on delete cascade,
  name text,
  role text not null,
  team text,
  tags text not null,
  primary key (workshop_id, email),
  unique (user_id, workshop_id)
);

-- Of an entry that is still pending, it is not known what was given before.
insert into roster_grants
select workshop_id, email, user_id, name, role, team, tags
from roster_entries where user_id is not null and not pending;
