-- What before.sql and after.sql would leave out. A backup is refused rather than incomplete.
select name from own_relation where relkind not in ('r', 'i', 'S', 'v')
union all select inhrelid::regclass::text from pg_inherits
union all select typname from own_type where typtype in ('d', 'r')
union all select proname from own_function where prokind not in ('f', 'p') or prosqlbody is not null
union all select collname from pg_collation where collnamespace in (select oid from own_schema)
union all select cfgname from pg_ts_config where cfgnamespace in (select oid from own_schema)
union all select rulename from pg_rewrite where ev_class in (select oid from own_relation) and rulename <> '_RETURN'
union all select polname from pg_policy
union all select 'large object ' || oid from pg_largeobject_metadata
