package vn.kiemphieu.registration.proxies;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import vn.kiemphieu.files.Accents;
import vn.kiemphieu.kit.journal.Sql;
import vn.kiemphieu.registration.register.Erasable;
import vn.kiemphieu.registration.register.Query;

/** The table of what the log leaves out about each letter's proxy, and what the desk finds them by. */
@Singleton
class ProxyIdentities implements Erasable {
    /** {@code exact} says whether the query is the proxy's whole number or name. */
    record Match(String letter, String idNumber, String idKey, String foldedName, boolean exact) {}

    private final Sql sql;

    ProxyIdentities(Sql sql) {
        this.sql = sql;
    }

    void add(String meeting, List<Filing.Checked> letters) {
        sql.update(
                "insert into proxy_identity (meeting, letter, id_number, id_key, folded_name)"
                        + " select ?, * from unnest(?::text[], ?::text[], ?::text[], ?::text[])",
                meeting,
                column(letters, checked -> checked.letter().id()),
                column(letters, Filing.Checked::proxyIdNumber),
                column(letters, checked -> Query.idKey(checked.proxyIdNumber())),
                column(letters, checked -> Accents.fold(checked.letter().proxyName())));
    }

    /** Exact matches come first, and then the order of registration. */
    List<Match> search(String meeting, Query query) {
        String[] keys = query.keys().toArray(String[]::new);
        return sql.query(
                """
                select letter, id_number, id_key, folded_name, id_key = any(?) or folded_name = ? as exact
                from proxy_identity
                where meeting = ? and (id_key = any(?) or (? and strpos(folded_name, ?) > 0))
                order by exact desc, length(letter), letter""",
                row -> new Match(
                        row.getString(1), row.getString(2), row.getString(3), row.getString(4), row.getBoolean(5)),
                keys,
                query.words(),
                meeting,
                keys,
                query.isEmpty() || !query.words().isEmpty(),
                query.words());
    }

    /** The other letters with the same identity numbers, which may spell the name differently. */
    List<Match> ofSamePeople(String meeting, List<Match> found) {
        String[] keys = found.stream()
                .map(Match::idKey)
                .filter(key -> !key.isEmpty())
                .distinct()
                .toArray(String[]::new);
        Set<String> known = found.stream().map(Match::letter).collect(Collectors.toSet());
        return keys.length == 0
                ? List.of()
                : search(meeting, new Query("", List.of(keys))).stream()
                        .filter(match -> !known.contains(match.letter()))
                        .toList();
    }

    /** The proxy's identity number on each of these letters. */
    Map<String, String> numbers(String meeting, List<String> letters) {
        return sql
                .query(
                        "select letter, id_number from proxy_identity where meeting = ? and letter = any(?)",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        meeting,
                        letters.toArray(String[]::new))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Override
    public void erase(String meeting) {
        sql.update("update proxy_identity set id_number = '', id_key = '' where meeting = ?", meeting);
    }

    @Override
    public String table() {
        return "proxy_identity";
    }

    private static String[] column(List<Filing.Checked> letters, Function<Filing.Checked, String> value) {
        return letters.stream().map(value).toArray(String[]::new);
    }
}
