-- One upload of a register. It is 'loading' until the transaction that records its register-imported event.
create table register_import (
    id        text collate "C" primary key,
    meeting   text collate "C" not null,
    state     text             not null check (state in ('loading', 'current', 'replaced')),
    began     timestamptz      not null default now(),
    erased    timestamptz,
    erased_by text
);

create index register_import_of_meeting on register_import (meeting);

-- What the log leaves out about a holder. Text that is missing or erased is empty.
create table holder (
    register   text collate "C" not null,
    code       text collate "C" not null,
    ordinal    integer          not null,
    name       text             not null,
    id_number  text             not null,
    id_key     text collate "C" not null,
    issue_date text             not null,
    address    text             not null,
    email      text             not null,
    phone      text             not null,
    corrected  boolean          not null default false,
    primary key (register, code)
);

create index holder_by_id_key on holder (register, id_key);
create index holder_corrected on holder (register) where corrected;

-- The planner's statistics would keep samples of these values where an erasure cannot reach them.
alter table holder
    alter id_number set statistics 0,
    alter id_key set statistics 0,
    alter issue_date set statistics 0,
    alter address set statistics 0,
    alter email set statistics 0,
    alter phone set statistics 0;
