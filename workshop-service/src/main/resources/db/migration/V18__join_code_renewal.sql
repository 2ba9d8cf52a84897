alter table workshops add column join_code_renewed_at timestamptz;

-- Earlier renewals left no time, so any of these codes may be newer than those who hold a seat.
update workshops set join_code_renewed_at = now();
