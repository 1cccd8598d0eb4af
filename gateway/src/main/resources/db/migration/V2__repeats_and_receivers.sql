-- A null `status` means that the request is under way, or that its answer was lost.
create table idempotent_request (
    caller      text        not null,
    key         text        not null,
    attempt     uuid        not null unique,
    case_id     text,
    request     text        not null,
    body_hash   text,
    started_at  timestamptz not null default now(),
    lost        boolean     not null default false,
    status      integer,
    headers     text,
    body        bytea,
    primary key (caller, key)
);
create index idempotent_request_age on idempotent_request (started_at);

-- Null for a notification that was stored before; its webhook-id stays its number.
alter table notification add column event_id text;

alter table webhook add column disabled_at timestamptz, add column paused_until timestamptz;
create index webhook_delivery_notification on webhook_delivery (notification_id);
