-- A seat that someone took as a guest, and now uses as another user. A commit stores its new guests
-- last, so the keys are checked at its end.
create table held_seats (
  holder_id uuid not null references users on delete cascade deferrable initially deferred,
  workshop_id uuid not null references workshops on delete cascade,
  user_id uuid not null,
  primary key (holder_id, workshop_id, user_id)
);
create index on held_seats (workshop_id, user_id);

-- What a request with an Idempotency-Key made. Its answer is built again from that, and not stored.
create table idempotency_keys (
  key_hash bytea primary key,
  request_hash bytea not null,
  workshop_id uuid not null references workshops on delete cascade deferrable initially deferred,
  user_id uuid not null,
  expires_at timestamptz not null
);
create index on idempotency_keys (workshop_id);
create index on idempotency_keys (expires_at);
