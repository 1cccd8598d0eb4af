-- A removed adjustment stays, so that its number is never given again.
create table adjustment (
    case_id        text             not null,
    number         integer          not null,
    terminal       text             not null,
    from_date      date             not null,
    until_date     date,
    import_teu     double precision not null,
    export_teu     double precision not null,
    import_percent double precision not null,
    export_percent double precision not null,
    note           text             not null,
    made_by        text             not null,
    made_at        timestamptz      not null default now(),
    removed        boolean          not null default false,
    primary key (case_id, number)
);
