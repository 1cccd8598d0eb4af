-- A null `cases` means every case. A key itself is never stored, only its SHA-256.
create table access_key (
    id                  bigint generated always as identity primary key,
    name                text        not null,
    role                text        not null,
    cases               text[],
    requests_per_second integer,
    hash                text        not null unique,
    configured          boolean     not null default false,
    created_at          timestamptz not null default now(),
    created_by          text        not null,
    expires_at          timestamptz,
    revoked_at          timestamptz
);
create unique index access_key_configured on access_key (configured) where configured;

-- A null `status` means that the gateway never learnt the outcome.
create table audit_entry (
    id       bigint generated always as identity primary key,
    at       timestamptz not null default now(),
    caller   text        not null,
    key_id   bigint,
    role     text        not null,
    case_id  text,
    method   text        not null,
    path     text        not null,
    status   integer,
    requests bigint      not null default 1,
    detail   text,
    tally    text unique
);
create index audit_entry_case on audit_entry (case_id, id);

create table notification (
    id      bigint generated always as identity primary key,
    at      timestamptz not null default now(),
    case_id text,
    type    text        not null,
    data    text        not null
);
create index notification_case on notification (case_id, id);

create table webhook (
    id         bigint generated always as identity primary key,
    url        text        not null,
    cases      text[],
    types      text[],
    secret     text        not null,
    created_at timestamptz not null default now(),
    created_by text        not null
);

create table webhook_delivery (
    id              bigint generated always as identity primary key,
    webhook_id      bigint  not null references webhook on delete cascade,
    notification_id bigint  not null references notification,
    status          text    not null default 'PENDING',
    attempts        integer not null default 0,
    next_attempt_at timestamptz default now(),
    last_outcome    text,
    unique (webhook_id, notification_id)
);
create index webhook_delivery_due on webhook_delivery (next_attempt_at) where status = 'PENDING';
