-- The start of each query here: the objects that a service made, as opposed to PostgreSQL's and its extensions'.
with own_schema as (
    select oid, nspname from pg_namespace where nspname !~ '^pg_' and nspname <> 'information_schema'
), of_extension as (
    select objid from pg_depend where deptype = 'e'
), own_relation as (
    select c.*, format('%I.%I', nspname, relname) as name
    from pg_class c join own_schema n on n.oid = relnamespace
    where c.oid not in (select objid from of_extension)
), own_type as (
    select t.* from pg_type t
    where typnamespace in (select oid from own_schema) and oid not in (select objid from of_extension)
), own_function as (
    select p.* from pg_proc p
    where pronamespace in (select oid from own_schema) and oid not in (select objid from of_extension)
), own_sequence as (
    -- deptype is i for an identity column's sequence, a for a serial column's, and null for a free one.
    select r.oid, r.name, d.deptype, d.refobjid as table_id, d.refobjsubid as column_number,
           format_type(seqtypid, null) as type,
           format('increment %s minvalue %s maxvalue %s start %s cache %s %s', seqincrement, seqmin, seqmax, seqstart,
                  seqcache, case when seqcycle then 'cycle' end) as options
    from own_relation r
    join pg_sequence on seqrelid = r.oid
    left join pg_depend d on d.objid = r.oid and d.classid = 'pg_class'::regclass and d.deptype in ('a', 'i')
)
