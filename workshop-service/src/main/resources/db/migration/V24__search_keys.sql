-- What a search looks for in a row. A row without a key is a candidate for every search, until
-- SearchKeys has given it one.
alter table participants add column search_key text;
alter table users add column search_key text;
alter table roster_entries add column search_key text;

create index on participants (number) where search_key is null;
create index on users (number) where search_key is null and not (email is null and sso_subject is null);
create index on roster_entries (number) where search_key is null;

-- No key outlasts its name, even if a version that knows of no keys changes or erases that name.
-- The triggers run after the update, since one that runs before would slow down every update.
create function forget_search_key() returns trigger language plpgsql as $$
begin
  execute format('update %I.%I set search_key = null where id = $1', tg_table_schema, tg_table_name)
    using new.id;
  return null;
end
$$;

create trigger forget_search_key after update of name on participants for each row
  when (new.search_key = old.search_key and new.name <> old.name)
  execute function forget_search_key();
create trigger forget_search_key after update of name, email on users for each row
  when (new.search_key = old.search_key and (new.name, new.email) is distinct from (old.name, old.email))
  execute function forget_search_key();
create trigger forget_search_key after update of name, email on roster_entries for each row
  when (new.search_key = old.search_key and (new.name, new.email) is distinct from (old.name, old.email))
  execute function forget_search_key();
