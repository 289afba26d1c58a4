-- The version whose answers a submission began with.
alter table submission add column started_from text;

-- A practice run may be of a draft, whose answers go on changing, so every campaign keeps its own.
alter table campaign
    add column practice     boolean not null default false,
    add column only_cases   text[]  not null default '{}',
    add column answers_json text,
    add column contact      text,
    add column contact_zone text    not null default 'UTC',
    add column revision     integer not null default 0,
    add check (practice or only_cases = '{}');
update campaign c set answers_json = s.answers_json from submission s where s.id = c.submission_id;
alter table campaign alter column answers_json set not null;

-- Null for a bench that is always open.
alter table bench add column opening_hours jsonb;

create table maintenance (
    id        uuid primary key,
    bench_id  uuid        not null references bench,
    starts_at timestamptz not null,
    ends_at   timestamptz not null,
    reason    text        not null,
    check (starts_at < ends_at)
);
create index on maintenance (bench_id, ends_at);

-- A row is deleted once the mail server has taken it.
create table outbox (
    id         bigint generated always as identity primary key,
    recipient  text        not null,
    subject    text        not null,
    text       text        not null,
    calendar   text,
    created_at timestamptz not null,
    due_at     timestamptz not null,
    failures   integer     not null,
    last_error text
);
create index on outbox (due_at);

create table invitation (
    id                 uuid primary key,
    organisation_alias text        not null references organisation,
    email              text        not null,
    secret_sha256      text        not null unique,
    invited_by         text        not null,
    inviter_id         text        not null,
    created_at         timestamptz not null,
    expires_at         timestamptz not null,
    closed             boolean     not null
);
create index on invitation (organisation_alias, created_at);

create table api_token (
    id                 uuid primary key,
    organisation_alias text        not null references organisation,
    name               text        not null,
    secret_sha256      text        not null unique,
    scopes             text[]      not null,
    creator_id         text        not null,
    creator            text        not null,
    creator_email      text,
    created_at         timestamptz not null,
    expires_at         timestamptz not null,
    last_used_at       timestamptz,
    revoked            boolean     not null
);
create index on api_token (organisation_alias);

-- The vendor's own evidence. Nothing that decides an outcome reads these two tables.
create table capture (
    id            uuid primary key,
    submission_id uuid        not null references submission,
    name          text        not null,
    case_id       text        not null,
    sha256        text        not null,
    uploaded_by   text        not null,
    uploaded_at   timestamptz not null,
    pass          integer     not null,
    fail          integer     not null,
    inconc        integer     not null
);
create index on capture (submission_id, uploaded_at);

create table capture_contents (
    capture_id uuid primary key references capture on delete cascade,
    file       bytea not null,
    judgement  jsonb not null
);
