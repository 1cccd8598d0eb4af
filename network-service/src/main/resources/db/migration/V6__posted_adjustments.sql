-- The forecast service's adjustments, for a case's download.
create table posted_adjustments (
    case_id  text primary key,
    number   bigint not null,
    document text   not null
);
