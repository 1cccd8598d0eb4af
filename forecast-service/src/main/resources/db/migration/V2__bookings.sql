-- A booking is its updates; the other columns follow from them. Its terminal and week are not stored, because they
-- depend on the case, which may be revised.
create table booking (
    number            bigint generated always as identity primary key,
    case_id           text    not null,
    reference         text collate "C",
    request_reference text collate "C",
    updates           text    not null,
    status            text    not null,
    counts            boolean not null,
    teu               double precision not null,
    journey           text,
    last_date         date,
    fault             text
);
create unique index booking_by_reference on booking (reference, case_id) where reference is not null;
create index booking_by_request on booking (request_reference, case_id) where request_reference is not null;
create index booking_by_case on booking (case_id, number);
