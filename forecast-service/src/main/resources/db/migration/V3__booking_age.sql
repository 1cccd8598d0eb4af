-- Bookings that were stored before count as changed now, so a retention never drops one early.
alter table booking add column changed_at timestamptz not null default now();
