-- How many cases of this id have been deleted. An id that was never deleted has no row.
create table messaging.generations (
    case_id text primary key,
    generation integer not null
);
