create table credential (
    username      text primary key,
    password_hash text not null
);

-- For the list of meetings.
create index event_course on event (meeting, position)
    where type in ('meeting-created', 'meeting-changed', 'meeting-ended');
