-- The newest document of each kind that the optimizer has seen for a case. Its number only grows.
create table inputs (
    id       bigint generated always as identity primary key,
    case_id  text   not null,
    kind     text   not null,
    number   bigint not null,
    document text   not null,
    unique (case_id, kind)
);

-- A study or a what-if keeps its own copy of the case and the demand, so that a later revision does not change it.
create table snapshots (
    id       bigint generated always as identity primary key,
    document text not null
);

create table studies (
    id          bigint generated always as identity primary key,
    case_id     text        not null,
    number      integer     not null,
    brief       text        not null,
    snapshot_id bigint      not null references snapshots,
    runs_total  integer     not null,
    cancelled   boolean     not null,
    created_at  timestamptz not null,
    created_by  text        not null,
    unique (case_id, number)
);

create table study_runs (
    id       bigint generated always as identity primary key,
    study_id bigint  not null references studies,
    number   integer not null,
    document text    not null,
    -- The run that is solved in this one's place; its own number unless an earlier run means the same.
    solved_as integer not null,
    result   text,
    unique (study_id, number)
);

create table what_ifs (
    id          bigint generated always as identity primary key,
    case_id     text        not null,
    number      integer     not null,
    snapshot_id bigint      not null references snapshots,
    design      text,
    error       text,
    created_at  timestamptz not null,
    created_by  text        not null,
    unique (case_id, number)
);
