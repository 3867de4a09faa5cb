package vn.kiemphieu.registration.register;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vn.kiemphieu.files.Accents;
import vn.kiemphieu.kit.http.Page;

/**
 * One register's names and numbers in memory, about 100 bytes a holder. A line break bounds each whole value, so that
 * looking for an exact match is looking for a part too.
 *
 * @param corrections how many of the meeting's corrections it reflects
 */
record HolderIndex(Texts codes, Texts names, Texts numbers, int corrections) {
    private static final int SHORTEST_PART_OF_A_NUMBER = 3;
    private static final int MOST_WORDS = 8;

    /** What is searched of one holder. */
    record Entry(int ordinal, String code, String name, String idKey) {
        String searchedName() {
            return whole(Accents.fold(name));
        }

        String searchedNumbers() {
            return whole(Query.key(code) + "\n" + idKey);
        }
    }

    /** Takes the holders in the file's order. */
    static final class Builder {
        private final Texts.Builder codes = new Texts.Builder();
        private final Texts.Builder names = new Texts.Builder();
        private final Texts.Builder numbers = new Texts.Builder();

        void add(Entry holder) {
            codes.add(holder.code());
            names.add(holder.searchedName());
            numbers.add(holder.searchedNumbers());
        }

        HolderIndex build(int corrections) {
            return new HolderIndex(codes.build(), names.build(), numbers.build(), corrections);
        }
    }

    /** A page of the codes found. The first {@code exact} of all {@code total} match a whole number or name. */
    record Found(int total, int exact, List<String> codes) {}

    HolderIndex with(List<Entry> corrected, int reflected) {
        return new HolderIndex(
                codes,
                names.with(corrected.stream().collect(Collectors.toMap(Entry::ordinal, Entry::searchedName))),
                numbers.with(corrected.stream().collect(Collectors.toMap(Entry::ordinal, Entry::searchedNumbers))),
                reflected);
    }

    /** Whole numbers, then whole names, then parts of names. Looser matches are offered only if there are none. */
    Found search(Query query, Page.Window window) {
        BitSet byNumber = new BitSet();
        query.keys().forEach(key -> byNumber.or(numbers.containing(whole(key))));
        BitSet byName = new BitSet();
        BitSet rest = new BitSet();
        if (query.isEmpty()) {
            rest.set(0, codes.size());
        } else if (!query.words().isEmpty()) {
            rest.or(names.containing(query.words()));
            rest.andNot(byNumber);
            byName.or(names.containing(whole(query.words()), rest));
            rest.andNot(byName);
            if (byNumber.isEmpty() && byName.isEmpty() && rest.isEmpty()) {
                rest.or(loosely(query));
            }
        }
        int exact = byNumber.cardinality() + byName.cardinality();
        List<String> page = IntStream.concat(IntStream.concat(byNumber.stream(), byName.stream()), rest.stream())
                .skip(window.offset())
                .limit(window.limit())
                .mapToObj(codes::get)
                .toList();
        return new Found(exact + rest.cardinality(), exact, page);
    }

    /** Names with all the words in any order, and codes or identity numbers with this part. */
    private BitSet loosely(Query query) {
        List<String> words = List.of(query.words().split(" ", MOST_WORDS));
        BitSet found = names.containing(words.get(0));
        for (String word : words.subList(1, words.size())) {
            found = names.containing(word, found);
        }
        for (String key : query.keys()) {
            if (query.words().length() >= SHORTEST_PART_OF_A_NUMBER) {
                // A key has lost its leading zeros, and 007 must not find every number with a 7.
                String zeros = "0".repeat(Math.max(0, SHORTEST_PART_OF_A_NUMBER - key.length()));
                found.or(numbers.containing(zeros + key));
            }
        }
        return found;
    }

    private static String whole(String value) {
        return "\n" + value + "\n";
    }
}
