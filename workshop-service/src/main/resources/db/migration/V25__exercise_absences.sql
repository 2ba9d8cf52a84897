-- The numbers of the participants who were staff or had left when the exercise ended. They are few,
-- where the attendees may be 100,000. The list holds only while absent_at equals ended_at, since an
-- older version ends an exercise without writing it.
alter table exercises add column absent bigint[], add column absent_at timestamptz;

update exercises e set absent_at = ended_at, absent = array(
  select number from participants
  where workshop_id = e.workshop_id and (role <> 'ATTENDEE' or left_at < e.ended_at))
where ended_at is not null;
