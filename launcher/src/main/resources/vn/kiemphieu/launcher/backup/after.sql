-- What is quicker to build once the rows are in, or would stand in their way.
select statement from (
    select case contype when 'f' then 3 else 1 end as step, c.oid,
           format('alter table %s add constraint %I %s', r.name, conname, pg_get_constraintdef(c.oid)) as statement
    from pg_constraint c join own_relation r on r.oid = conrelid where contype in ('p', 'u', 'c', 'x', 'f')
    union all
    select 2, oid, pg_get_indexdef(oid) from own_relation
    where relkind = 'i' and oid not in (select conindid from pg_constraint where contype in ('p', 'u', 'x'))
    union all
    select 4, oid, format('create view %s as %s', name, pg_get_viewdef(oid)) from own_relation where relkind = 'v'
    union all
    select 5, oid, pg_get_triggerdef(oid) from pg_trigger
    where not tgisinternal and tgrelid in (select oid from own_relation)
    union all
    select 6, oid, format('alter sequence %s owned by %s.%I', name, table_id::regclass, attname)
    from own_sequence join pg_attribute on (attrelid, attnum) = (table_id, column_number) where deptype = 'a'
    union all
    select 7, oid, format('select setval(%L, %s)', name, last)
    from own_sequence, pg_sequence_last_value(oid) as last where last is not null
) steps order by step, oid
