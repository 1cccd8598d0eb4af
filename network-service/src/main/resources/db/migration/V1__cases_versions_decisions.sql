-- Documents are JSON in text columns: jsonb would reorder their keys, and they are only ever read whole.

-- Every change to a case locks its row, which is what keeps numbers gapless and decisions single.
create table cases (
    id                   text primary key,
    name                 text    not null default '',
    clock                text    not null default 'REPLAY',
    approval             text    not null default 'MANUAL',
    revision             integer not null default 0,
    state_sequence       bigint  not null default 0,
    planning_date        date    not null default '1900-01-01',
    horizon_start        date    not null default '1900-01-01',
    horizon_weeks        integer not null default 0,
    last_period_start    date,
    commitments          text    not null default '[]',
    commitments_sequence bigint  not null default 0,
    last_version         integer not null default 0,
    version_in_force     integer not null default 0,
    proposal             integer not null default 0,
    last_decision        integer not null default 0,
    last_answer          text,
    position             bigint generated always as identity unique
);

create table case_revisions (
    id         bigint generated always as identity primary key,
    case_id    text        not null references cases,
    revision   integer     not null,
    document   text        not null,
    created_at timestamptz not null,
    created_by text        not null,
    unique (case_id, revision)
);

create table plans (
    id       bigint generated always as identity primary key,
    document text not null
);

create table versions (
    id             bigint generated always as identity primary key,
    case_id        text             not null references cases,
    number         integer          not null,
    status         text             not null,
    plan_id        bigint           not null references plans,
    plan_length    integer          not null,
    total_cost_usd double precision not null,
    explanation    text             not null,
    provenance     text             not null,
    created_at     timestamptz      not null,
    decided_at     timestamptz,
    decided_by     text,
    unique (case_id, number)
);
create unique index one_version_in_force on versions (case_id) where status = 'IN_FORCE';

create table charter_decisions (
    id           bigint generated always as identity primary key,
    case_id      text    not null references cases,
    number       integer not null,
    version      integer not null,
    status       text    not null,
    notice_date  date    not null,
    period_end   date    not null,
    document     text    not null,
    corrects     text    not null,
    issued_on    date,
    response     text,
    responded_by text,
    ships_held   integer not null default 0,
    unique (case_id, number),
    foreign key (case_id, version) references versions (case_id, number)
);
