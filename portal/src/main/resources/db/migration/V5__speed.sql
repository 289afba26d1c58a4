-- What a list shows of a result, so that it need not read the result.
alter table campaign add column summary_json text;

-- Each connected probe asks for its open jobs every two seconds.
create index on campaign (probe_id) where not settled;

-- The order of the lists.
create index on campaign (slot_start, id);
create index on submission (updated_at, id);
create index on product (name, id);
