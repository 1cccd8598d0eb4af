-- A removed scenario keeps its row, so that its link never leads to another.
create table scenarios (
    id         bigint generated always as identity primary key,
    case_id    text        not null references cases,
    number     integer     not null,
    name       text        not null,
    note       text        not null,
    brief      text        not null,
    status     text        not null,
    ticket     integer     not null,
    figures    text,
    -- The optimizer's whole answer, with its plans.
    answer     text,
    version    integer,
    asked_at   timestamptz not null,
    created_at timestamptz not null,
    created_by text        not null,
    removed    boolean     not null,
    unique (case_id, number)
);
