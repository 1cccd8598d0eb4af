-- The expected weeks of each case's newest forecast, for answering whether there is room on board.
create table week_forecast (
    case_id         text primary key,
    forecast_number bigint not null,
    document        text   not null
);
