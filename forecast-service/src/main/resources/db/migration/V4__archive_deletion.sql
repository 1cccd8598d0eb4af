alter table case_state add column generation integer not null default 0;
alter table case_state add column archived boolean not null default false;

-- The number of the last event with the case's posted actuals; 0 before the first.
alter table case_state add column actuals_number bigint not null default 0;
