-- When each case last had a job of a kind started, so that cases take turns.
create table messaging.job_turns (
    kind      text        not null,
    case_id   text        not null,
    served_at timestamptz not null,
    primary key (kind, case_id)
);

-- True for an event of this service's own that Kafka refused. Replaying it puts it back in the outbox.
alter table messaging.parked_events add column refused boolean not null default false;
