create extension if not exists btree_gist;

create table organisation (
    alias text primary key,
    name  text not null
);

create table product (
    id                 uuid primary key,
    organisation_alias text        not null references organisation,
    name               text        not null,
    description        text        not null,
    created_at         timestamptz not null,
    constraint product_name_taken unique (organisation_alias, name)
);

create table product_version (
    id         uuid primary key,
    product_id uuid        not null references product,
    name       text        not null,
    created_at timestamptz not null,
    constraint version_name_taken unique (product_id, name)
);

create table submission (
    id                 uuid primary key,
    version_id         uuid        not null references product_version,
    suite              text        not null,
    state              text        not null,
    answers_json       text        not null,
    latest_campaign_id uuid,
    outcome            text,
    review_comment     text,
    report_id          uuid,
    created_at         timestamptz not null,
    updated_at         timestamptz not null
);
create index on submission (version_id, suite);
create index on submission (state, updated_at);

create table probe (
    id                uuid primary key,
    name              text        not null,
    credential_sha256 text        not null unique,
    revoked           boolean     not null,
    instance          uuid,
    connection        uuid,
    last_seen_at      timestamptz,
    created_at        timestamptz not null
);
create unique index probe_name_taken on probe (name) where not revoked;

create table bench (
    id         uuid primary key,
    name       text   not null constraint bench_name_taken unique,
    probe_id   uuid   not null references probe,
    suites     text[] not null,
    bench_json text   not null
);

-- A campaign is also its booking, and the probe's job.
create table campaign (
    id               uuid primary key,
    submission_id    uuid        not null references submission,
    attempt          integer     not null,
    bench_id         uuid        not null references bench,
    slot_start       timestamptz not null,
    slot_end         timestamptz not null,
    state            text        not null,
    note             text,
    selected         integer     not null,
    cancel_requested boolean     not null,
    probe_id         uuid references probe,
    probe_instance   uuid,
    bench_json       text,
    accepted         boolean     not null,
    settled          boolean     not null,
    current_case     text,
    started_at       timestamptz,
    ended_at         timestamptz,
    result_json      text,
    unique (submission_id, attempt),
    check (slot_start < slot_end),
    constraint slot_taken exclude using gist (bench_id with =, tstzrange(slot_start, slot_end) with &&)
        where (state in ('BOOKED', 'RUNNING'))
);
create unique index one_run_on_a_bench on campaign (bench_id) where state = 'RUNNING';
create index on campaign (slot_start) where state in ('BOOKED', 'RUNNING');
alter table submission add foreign key (latest_campaign_id) references campaign deferrable initially deferred;

-- What the probe said while it ran. Never a ground for a report's verdicts.
create table reported_verdict (
    id          bigint generated always as identity primary key,
    campaign_id uuid not null references campaign,
    case_id     text not null,
    verdict     text not null,
    reason      text not null,
    unique (campaign_id, case_id)
);

create table operator_prompt (
    id          bigint generated always as identity primary key,
    campaign_id uuid        not null references campaign,
    number      integer     not null,
    action      text        not null,
    text        text        not null,
    parameters  jsonb       not null,
    question    boolean     not null,
    asked_at    timestamptz not null,
    reply       text,
    withdrawn   boolean     not null,
    unique (campaign_id, number)
);

create table evidence_piece (
    campaign_id uuid    not null references campaign,
    number      integer not null,
    file        text    not null,
    data        bytea   not null,
    primary key (campaign_id, number)
);

-- The trace's packets as re-judging placed them, so that showing a case does not judge the campaign again.
create table judged_message (
    campaign_id uuid        not null references campaign,
    frame       integer     not null,
    at          timestamptz not null,
    link        text        not null,
    port        text        not null,
    inbound     boolean     not null,
    octets      bytea       not null,
    primary key (campaign_id, frame)
);

create table link_check (
    id           uuid primary key,
    bench_id     uuid        not null references bench,
    suite        text        not null,
    answers_json text        not null,
    requested_at timestamptz not null,
    reply        text
);

create table report (
    id            uuid primary key,
    number        text        not null unique,
    submission_id uuid        not null references submission,
    campaign_id   uuid        not null unique references campaign,
    outcome       text        not null,
    simulated     boolean     not null,
    demo          boolean     not null,
    issued_at     timestamptz not null,
    approved_by   text        not null,
    sha256        text        not null
);
alter table submission add foreign key (report_id) references report deferrable initially deferred;

create table report_file (
    report_id uuid primary key references report,
    pdf       bytea not null
);

-- The subject is a product, a submission, a bench or a probe.
create table history (
    id       bigint generated always as identity primary key,
    at       timestamptz not null,
    subject  uuid        not null,
    actor_id text        not null,
    actor    text        not null,
    action   text        not null,
    detail   text        not null
);
create index on history (subject, id);
