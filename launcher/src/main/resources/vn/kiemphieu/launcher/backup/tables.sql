select name from own_relation where relkind = 'r' order by oid
