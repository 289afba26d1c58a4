-- Whose equipment a bench holds. With an organisation and no end, it is theirs until staff say otherwise.
alter table bench
    add column reserved_for_alias text references organisation,
    add column reserved_until     timestamptz;
