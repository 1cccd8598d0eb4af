-- A what-if needs its copy of the case only until it is answered.
alter table what_ifs alter column snapshot_id drop not null;
alter table what_ifs add column cancelled boolean not null default false;
update what_ifs set snapshot_id = null where design is not null or error is not null;
delete from snapshots
where id not in (select snapshot_id from what_ifs where snapshot_id is not null union select snapshot_id from studies);

alter table snapshots add column case_id text;
update snapshots set case_id = owner.case_id
from (select snapshot_id, case_id from what_ifs union all select snapshot_id, case_id from studies) owner
where owner.snapshot_id = snapshots.id;

-- Old what-ifs may be dropped, but their numbers are never given again.
create table what_if_numbers (
    case_id text primary key,
    last    integer not null
);
insert into what_if_numbers select case_id, max(number) from what_ifs group by case_id;
