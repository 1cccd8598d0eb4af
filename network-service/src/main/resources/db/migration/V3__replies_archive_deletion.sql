alter table cases add column generation integer not null default 0;
alter table cases add column archived boolean not null default false;

alter table plans add column case_id text;
update plans set case_id = versions.case_id from versions where versions.plan_id = plans.id;
create index plans_by_case on plans (case_id);
create index versions_by_plan on versions (plan_id);

-- A reply keeps the version that was in force, and up to when a refusal binds later plans.
alter table charter_decisions add column replied_under integer;
alter table charter_decisions add column binds_until date;
alter table charter_decisions alter column period_end drop not null;
update charter_decisions
set replied_under = version, binds_until = coalesce(substring(document from '"untilDate":(?:null|"([0-9-]+)")')::date, period_end)
where response is not null;

-- The actuals that were posted to the forecast service, for the case's download.
create table posted_actuals (
    case_id  text primary key,
    number   bigint not null,
    document text   not null
);

-- Deleted cases that the forecast service may still hold. Their ids cannot be used again yet.
create table deletions (
    id         text primary key,
    generation integer not null
);
