package vn.kiemphieu.launcher.demo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import vn.kiemphieu.core.resolution.Choice;
import vn.kiemphieu.core.rules.Defect;

/** How people vote. The three large holders back their own nominees, and the rest are drawn at random. */
record Opinions(Random random) {
    private static final List<String> BOARD = List.of("b1", "b2", "b3", "b4", "b5", "b6", "b7");
    private static final List<String> OF_THE_PARENT = List.of("s1", "s2");
    private static final List<String> OF_THE_FOUNDER = List.of("s3", "s4");

    /** On raised cards, only the few who are not in favour are entered. */
    Optional<Marked> procedure(Voter voter) {
        return isLarge(voter) || random.nextInt(60) > 0
                ? Optional.empty()
                : Optional.of(Marked.boxes(Map.of("regulation", Choice.NO_OPINION)));
    }

    Optional<Marked> accounts(Voter voter) {
        Map<String, Choice> choices = new TreeMap<>();
        for (String matter : List.of("statements", "dividend", "charter", "lease")) {
            boolean agrees = isLarge(voter) || random.nextInt(100) < 90;
            choices.put(matter, agrees ? Choice.FOR : People.any(List.of(Choice.AGAINST, Choice.NO_OPINION), random));
        }
        return unlessForgotten(voter, Marked.boxes(choices));
    }

    Optional<Marked> board(Voter voter, long votes) {
        return unlessForgotten(
                voter,
                switch (voter.holder()) {
                    case Company.PARENT ->
                        Marked.numbers(Map.of("b1", votes / 100 * 36, "b2", votes / 100 * 33, "b3", votes / 100 * 31));
                    case Company.FOUNDER -> Marked.numbers(Map.of("b4", votes));
                    case Company.FUND -> Marked.numbers(Map.of("b5", votes));
                    default -> {
                        List<String> liked = new ArrayList<>(BOARD);
                        Collections.shuffle(liked, random);
                        yield share(votes, liked.subList(0, 1 + random.nextInt(5)));
                    }
                });
    }

    /** Each pair of nominees is backed as a pair. The founder's two therefore tie, and only one seat is left for them. */
    Optional<Marked> supervisors(Voter voter, long votes) {
        return unlessForgotten(
                voter,
                switch (voter.holder()) {
                    case Company.PARENT -> Marked.numbers(Map.of("s1", votes / 100 * 55, "s2", votes / 100 * 45));
                    case Company.FOUNDER -> Marked.ticks(OF_THE_FOUNDER);
                    case Company.FUND -> Marked.ticks(OF_THE_PARENT);
                    default ->
                        share(
                                votes,
                                People.any(
                                        List.of(
                                                OF_THE_PARENT,
                                                OF_THE_FOUNDER,
                                                List.of("s1", "s3", "s4"),
                                                List.of("s2", "s3", "s4")),
                                        random));
                });
    }

    Optional<Marked> revote(Voter voter, long votes) {
        String choice =
                switch (voter.holder()) {
                    case Company.PARENT, Company.FOUNDER -> "s4";
                    case Company.FUND -> "s3";
                    default -> People.any(OF_THE_FOUNDER, random);
                };
        return unlessForgotten(voter, share(votes, List.of(choice)));
    }

    /** Ways of spoiling a ballot of the board's election, each for another reason. */
    static List<Function<Long, Marked>> mistakes() {
        return List.of(
                votes -> Marked.numbers(Map.of("b1", votes, "b4", votes)),
                votes -> Marked.numbers(Map.of("b6", votes)).with(Defect.UNSIGNED),
                votes -> Marked.numbers(Map.of("b2", votes)).with(Defect.ALTERED),
                votes -> new Marked(
                        Map.of("b3", new Marked.Sign("50%", false), "b7", new Marked.Sign("50%", false)), null, null),
                votes -> new Marked(
                        Map.of("b1", new Marked.Sign(null, true), "b5", new Marked.Sign(votes.toString(), false)),
                        null,
                        null));
    }

    private Marked share(long votes, List<String> candidates) {
        return random.nextBoolean()
                ? Marked.ticks(candidates)
                : Marked.numbers(
                        candidates.stream().collect(Collectors.toMap(id -> id, id -> votes / candidates.size())));
    }

    /** B11: a few papers never reach the box. */
    private Optional<Marked> unlessForgotten(Voter voter, Marked paper) {
        return isLarge(voter) || random.nextInt(100) >= 4 ? Optional.of(paper) : Optional.empty();
    }

    private static boolean isLarge(Voter voter) {
        return Set.of(Company.PARENT, Company.FOUNDER, Company.FUND).contains(voter.holder());
    }
}
