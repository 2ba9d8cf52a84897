-- Apart from the new column's migration, so that the table is not locked while the log is read.
update polls p set written_results = (
  select upper(frame::jsonb #>> '{payload,results}') from events e
  where e.subject_id = p.id and frame like '{"type":"poll_opened"%'
  order by e.seq limit 1)
where status <> 'DRAFT' and written_results is null;
