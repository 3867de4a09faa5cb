package vn.kiemphieu.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** All that the people of one meeting will do. It follows from the seed, and its result from it alone. */
record Script(long seed, Map<String, Long> holders, List<Visitor> visitors) {
    static final int SEATS = 3;
    static final List<String> CANDIDATES = List.of("c1", "c2", "c3", "c4", "c5");
    private static final int VISITORS = 24;

    /** Marks as tenths of the ballot's votes. More than ten tenths is an over-vote. */
    record Vote(Map<String, Integer> tenths) {
        Map<String, Long> of(long votes) {
            Map<String, Long> given = new TreeMap<>();
            tenths.forEach((candidate, part) -> given.put(candidate, votes * part / 10));
            return given;
        }
    }

    /**
     * @param proxy a holder whom they represent from the start, or null
     * @param laterProxy one whose proxy they bring while the round is open, or null
     * @param phoneVotes cast in this order; the first is on the ballot that they then spoil, if they do
     * @param paper what they put in the box, or null
     */
    record Visitor(
            String holder,
            boolean late,
            String proxy,
            String laterProxy,
            boolean spoils,
            List<Vote> phoneVotes,
            Vote paper) {}

    static Script of(long seed) {
        Random random = new Random(seed);
        Map<String, Long> holders = new TreeMap<>();
        List<Visitor> visitors = new ArrayList<>();
        for (int i = 0; i < VISITORS; i++) {
            for (String kind : List.of("H", "P", "L")) {
                holders.put(kind + i, 100L + random.nextInt(100_000));
            }
            // By turns rather than by chance, so that every script has every kind of step.
            visitors.add(new Visitor(
                    "H" + i,
                    i % 2 == 1,
                    i % 3 == 0 ? "P" + i : null,
                    i % 5 == 0 ? "L" + i : null,
                    i % 4 == 0 || random.nextInt(8) == 0,
                    IntStream.range(0, i % 3).mapToObj(n -> vote(random, 3)).toList(),
                    random.nextInt(4) == 0 ? null : vote(random, 5)));
        }
        return new Script(seed, holders, visitors);
    }

    private static Vote vote(Random random, int mostTenths) {
        Map<String, Integer> tenths = new TreeMap<>();
        for (int i = 0; i < SEATS; i++) {
            tenths.put(CANDIDATES.get(random.nextInt(CANDIDATES.size())), 1 + random.nextInt(mostTenths));
        }
        return new Vote(tenths);
    }

    byte[] register() {
        StringBuilder csv = new StringBuilder("Mã cổ đông,Họ và tên,Số cổ phần,Số ĐKSH\n");
        long idNumber = 48_200_000_000L;
        for (Map.Entry<String, Long> holder : holders.entrySet()) {
            csv.append("%1$s,Cổ đông %1$s,%2$d,%3$012d\n".formatted(holder.getKey(), holder.getValue(), ++idNumber));
        }
        return csv.toString().getBytes(UTF_8);
    }
}
