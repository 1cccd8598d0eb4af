-- What a booking says of its containers beyond their TEU. Earlier bookings say nothing.
alter table booking
    add column weighed_teu double precision not null default 0,
    add column cargo_tons double precision not null default 0,
    add column typed_teu double precision not null default 0,
    add column reefer_teu double precision not null default 0,
    add column empty_teu double precision not null default 0;
