-- Whether the case has a version 0: its own services, which are in force until its first version is.
alter table cases add column has_version_zero boolean not null default false;
