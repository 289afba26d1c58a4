-- The order of the review queue, as QueueResource writes it.
create index on submission ((case when outcome = 'DOES_NOT_CONFORM' then 0 when outcome = 'INCOMPLETE' then 1 else 2 end),
                            updated_at, id) where state = 'IN_REVIEW';
