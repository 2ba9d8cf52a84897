-- What results was when the poll first opened, which is what a copy gets.
alter table polls add written_results text;
