-- Events stay here after they are sent, so that they can be sent again to a Kafka that has lost them.
create table messaging.outbox (
    id bigint generated always as identity primary key,
    topic text not null,
    event_key text not null,
    envelope bytea not null,
    created_at timestamptz not null default now(),
    sent_at timestamptz
);
create index outbox_unsent on messaging.outbox (id) where sent_at is null;
create index outbox_sent on messaging.outbox (sent_at) where sent_at is not null;

-- Kafka's id of each topic, as last seen. Another id means that the topic was made anew.
create table messaging.topics (
    name text primary key,
    kafka_id text not null
);

create table messaging.inbox (
    event_id text primary key,
    received_at timestamptz not null default now()
);
create index inbox_age on messaging.inbox (received_at);

-- Events whose handler failed. They wait for another attempt, or are dead letters once dead_at is set.
create table messaging.parked_events (
    id bigint generated always as identity primary key,
    digest text not null unique,
    topic text not null,
    event_key text not null,
    envelope bytea not null,
    reason text not null,
    parked_at timestamptz not null default now(),
    dead_at timestamptz
);

create table messaging.jobs (
    kind text not null,
    job_key text not null,
    payload text not null,
    trace_id text not null,
    requests bigint not null default 1,
    attempts integer not null default 0,
    due_at timestamptz not null,
    lease uuid,
    lease_until timestamptz,
    last_error text,
    primary key (kind, job_key)
);
