-- Erasure and merging change names with no event, and answers that were built once must notice.
alter table workshops add column rewrites integer not null default 0;

-- When the room was last sent the whole question for its votes. Null once it has fallen far behind.
alter table questions add column rose_at timestamptz;
create index on questions (workshop_id, published_votes desc, seq) where published_votes > 0;
create index on questions (workshop_id) where rose_at is not null;
