-- Versions below 100 are the kit's, and the rest each service's own.

-- A meeting's journal: this service's events and those it has received. Rows are never changed.
create table event (
    meeting  text collate "C" not null,
    position bigint           not null,
    stream   text collate "C" not null,
    seq      bigint           not null,
    type     text             not null,
    time     timestamptz      not null,
    hash     text             not null,
    line     bytea            not null,
    primary key (meeting, position),
    unique (meeting, stream, seq)
);

create function refuse_rewriting() returns trigger language plpgsql as $$
begin
    raise exception 'stored events are never rewritten';
end $$;

create trigger event_is_final before update or delete or truncate on event
    for each statement execute function refuse_rewriting();

-- How far each stream has come, written in the statement that adds its events.
create table stream_position (
    meeting text collate "C" not null,
    stream  text collate "C" not null,
    seq     bigint           not null,
    primary key (stream, meeting)
);

create table remembered_answer (
    id      text collate "C" primary key,
    request text not null,
    answer  text not null
);
