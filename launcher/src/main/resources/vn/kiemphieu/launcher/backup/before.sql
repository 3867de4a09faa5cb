-- What must exist before the rows are loaded.
select statement from (
    select 1 as step, oid, format('create schema if not exists %I', nspname) as statement from own_schema
    union all
    select 2, oid, format('create extension if not exists %I schema %s', extname, extnamespace::regnamespace)
    from pg_extension where extname <> 'plpgsql'
    union all
    select 3, t.oid, format('create type %s as enum (%s)', t.oid::regtype,
        (select string_agg(quote_literal(enumlabel), ', ' order by enumsortorder) from pg_enum where enumtypid = t.oid))
    from own_type t where typtype = 'e'
    union all
    select 4, oid, format('create sequence %s as %s %s', name, type, options)
    from own_sequence where deptype is distinct from 'i'
    union all
    select 5, oid, pg_get_functiondef(oid) from own_function
    union all
    select 6, r.oid, format('create %s table %s (%s) %s', case relpersistence when 'u' then 'unlogged' end, r.name, (
        select string_agg(concat_ws(' ',
            quote_ident(attname),
            format_type(atttypid, atttypmod),
            case when attcollation <> typcollation then 'collate ' || attcollation::regcollation end,
            case when attnotnull then 'not null' end,
            case when attidentity <> '' then format('generated %s as identity (sequence name %s %s)',
                     case attidentity when 'a' then 'always' else 'by default' end, s.name, s.options)
                 when attgenerated <> '' then format('generated always as (%s) stored', pg_get_expr(adbin, adrelid))
                 else 'default ' || pg_get_expr(adbin, adrelid) end), ', ' order by attnum)
        from pg_attribute
        join pg_type t on t.oid = atttypid
        left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
        left join own_sequence s on (table_id, column_number, deptype) = (attrelid, attnum, 'i')
        where attrelid = r.oid and attnum > 0 and not attisdropped),
        'with (' || array_to_string(reloptions, ', ') || ')')
    from own_relation r where relkind = 'r'
) steps order by step, oid
