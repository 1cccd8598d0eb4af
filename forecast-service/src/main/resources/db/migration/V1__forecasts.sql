create table case_state (
    case_id       text primary key,
    revision      integer not null,
    sequence      bigint  not null,
    planning_date date    not null,
    horizon_start date    not null,
    horizon_weeks integer not null
);

create table case_definition (
    case_id  text primary key,
    revision integer not null,
    json     text    not null
);

-- posted is false for the rows of the case's own actuals table, which each revision replaces.
create table actual_week (
    case_id    text             not null,
    week_start date             not null,
    terminal   text             not null,
    import_teu double precision not null,
    export_teu double precision not null,
    posted     boolean          not null default true,
    primary key (case_id, week_start, terminal)
);

create table override_week (
    case_id    text             not null,
    week_start date             not null,
    terminal   text             not null,
    import_teu double precision not null,
    export_teu double precision not null,
    primary key (case_id, week_start, terminal)
);

-- What the forecast said of a week just before its actual arrived.
create table past_forecast_week (
    case_id    text             not null,
    week_start date             not null,
    terminal   text             not null,
    import_teu double precision not null,
    export_teu double precision not null,
    primary key (case_id, week_start, terminal)
);

-- Changes that no forecast answers yet.
create table pending_change (
    id         bigint generated always as identity primary key,
    case_id    text        not null,
    cause      text        not null,
    changed_at timestamptz not null default clock_timestamp()
);
create index pending_change_by_case on pending_change (case_id, id);

create table published_forecast (
    case_id       text primary key,
    number        bigint      not null,
    case_revision integer     not null,
    cause         text        not null,
    published_at  timestamptz not null,
    overridden    boolean     not null,
    json          text        not null,
    -- The weeks, by terminal, that had an actual when the forecast was made.
    known_json    text        not null
);

create table series_score (
    case_id      text not null,
    terminal     text not null,
    direction    text not null,
    model        text not null,
    mase         double precision,
    bias_percent double precision,
    primary key (case_id, terminal, direction)
);
