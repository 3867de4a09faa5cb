-- What the log leaves out about the proxy on each letter, and what the desk finds them by.
create table proxy_identity (
    meeting     text collate "C" not null,
    letter      text collate "C" not null,
    id_number   text             not null,
    id_key      text collate "C" not null,
    folded_name text collate "C" not null,
    primary key (meeting, letter)
);

-- The planner's statistics would keep samples of these values where an erasure cannot reach them.
alter table proxy_identity
    alter id_number set statistics 0,
    alter id_key set statistics 0;
