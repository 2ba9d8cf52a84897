-- When the latest pause ended. A line that may have been typed before then is discarded.
alter table terminal_feeds add column resumed_at timestamptz;
