-- What counts against the quotas. A workshop from before starts at zero, so that an upgrade neither
-- reads every log nor finds a running class full. The defaults also serve 0.1.0's inserts.
alter table workshops
  add attendee_bytes bigint not null default 0,
  add staff_bytes bigint not null default 0,
  add attendee_fan_out_paid_until timestamptz not null default 'epoch',
  add staff_fan_out_paid_until timestamptz not null default 'epoch';

alter table participants
  add stored_bytes bigint not null default 0,
  add fan_out_paid_until timestamptz not null default 'epoch';
