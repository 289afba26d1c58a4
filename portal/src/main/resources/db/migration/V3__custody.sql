-- Pinned when the probe first connects.
alter table probe add column public_key text;

-- Review

create table review_comment (
    id            bigint generated always as identity primary key,
    submission_id uuid        not null references submission,
    at            timestamptz not null,
    author        text        not null,
    from_lab      boolean     not null,
    text          text        not null
);
create index on review_comment (submission_id, id);

-- The latest one of a case stands. The campaign's own result is never touched.
create table overruling (
    id          bigint generated always as identity primary key,
    campaign_id uuid        not null references campaign,
    case_id     text        not null,
    original    text        not null,
    verdict     text        not null,
    reason      text        not null,
    reviewer    text        not null,
    at          timestamptz not null
);
create index on overruling (campaign_id, id);

-- A reviewer's word that a campaign can be signed. A return or an overruling takes it back.
create table approval (
    id          uuid primary key,
    campaign_id uuid        not null unique references campaign,
    reviewer_id text        not null,
    reviewer    text        not null,
    comment     text        not null,
    at          timestamptz not null
);

-- Issued documents

alter table report
    add column evidence_outcome text,
    add column overruled        integer not null default 0,
    add column signed_by        text;
update report set evidence_outcome = outcome, signed_by = approved_by;
alter table report
    alter column evidence_outcome set not null,
    alter column signed_by set not null,
    add constraint conformance_needs_evidence check (outcome <> 'CONFORMS' or evidence_outcome = 'CONFORMS'),
    add unique (sha256);

-- All that can change about a report.
create table report_standing (
    report_id       uuid primary key references report,
    status          text    not null,
    reason          text,
    successor_id    uuid references report,
    retired_at      timestamptz,
    publish_product boolean not null,
    publish_outcome boolean not null
);
insert into report_standing (report_id, status, publish_product, publish_outcome)
select id, 'VALID', false, false from report;

-- A certificate or a system report. It stands and falls with its reports.
create table attestation (
    id         uuid primary key,
    number     text        not null unique,
    kind       text        not null,
    version_id uuid        not null references product_version,
    demo       boolean     not null,
    issued_at  timestamptz not null,
    sha256     text        not null unique
);
create index on attestation (version_id);

create table attestation_report (
    attestation_id uuid not null references attestation,
    report_id      uuid not null references report,
    primary key (attestation_id, report_id)
);
create index on attestation_report (report_id);

alter table report_file drop constraint report_file_report_id_fkey;
alter table report_file rename column report_id to id;
alter table report_file rename to issued_file;

-- The audit log's hash chain. docs/audit-log.md defines the hashes, and `sigcert audit` recomputes them.

create table history_link (
    number     bigint primary key,
    history_id bigint not null unique references history,
    digest     bytea  not null,
    hash       bytea  not null
);

create function netstring(field text) returns bytea language sql stable as $$
    select convert_to(length(convert_to(field, 'UTF8')) || ':' || field || ',', 'UTF8')
$$;

create function chain(entry history) returns void language plpgsql set search_path from current as $$
declare
    head     history_link;
    contents bytea := sha256(netstring((extract(epoch from entry.at) * 1000000)::bigint::text)
        || netstring(entry.subject::text) || netstring(entry.actor_id) || netstring(entry.actor)
        || netstring(entry.action) || netstring(entry.detail));
begin
    perform pg_advisory_xact_lock('history_link'::regclass::oid::bigint);
    select * into head from history_link order by number desc limit 1;
    insert into history_link
    values (coalesce(head.number, 0) + 1, entry.id, contents,
            sha256(coalesce(head.hash, decode(repeat('00', 32), 'hex')) || contents));
end
$$;

create function chain_new_entry() returns trigger language plpgsql set search_path from current as $$
begin
    perform chain(new);
    return null;
end
$$;

do $$
declare
    entry history;
begin
    for entry in select * from history order by id loop
        perform chain(entry);
    end loop;
end
$$;

-- Deferred to the commit, so that the chain's lock is held for a moment, and after every other lock.
create constraint trigger chained after insert on history deferrable initially deferred
    for each row execute function chain_new_entry();

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% is append-only', tg_table_name;
end
$$;

do $$
declare
    name text;
begin
    foreach name in array array['history', 'history_link', 'review_comment', 'overruling', 'report', 'attestation',
                                'attestation_report', 'issued_file'] loop
        execute format('create trigger append_only before update or delete or truncate on %I'
                           || ' for each statement execute function refuse_change()', name);
    end loop;
end
$$;
