package vn.kiemphieu.launcher.demo;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.staff.Role;
import vn.kiemphieu.launcher.client.ApiClient;
import vn.kiemphieu.launcher.folder.Service;

/** One round or poll, from the empty box to the announcement. */
final class BallotBox {
    record Paper(String serial, long votes) {}

    private record Cast(Voter voter, String serial, Marked marked) {}

    private record Witnessed(List<String> people) {}

    private record Unused(long ballots) {}

    private record Found(int papersFound) {}

    private record Spoiled(String reason) {}

    private record Opening(int spare) {}

    private static final int BLANK_FORMS = 20;

    private final Crew crew;
    private final Agenda agenda;
    private final BoxId id;
    private final List<Cast> inTheBox = new ArrayList<>();

    BallotBox(Crew crew, Agenda agenda, BoxId id) {
        this.crew = crew;
        this.agenda = agenda;
        this.id = id;
    }

    /** M5: the empty box is shown to the hall first. */
    BallotBox inspect() {
        note("box-inspected", new Witnessed(agenda.tellers()));
        return this;
    }

    /** A later round is voted on the spare ballots. */
    BallotBox open() {
        if (id instanceof BoxId.OfRound round) {
            crew.as(Role.CHAIR)
                    .post(
                            crew.path(Service.REGISTRATION, "/elections/" + round.election() + "/rounds"),
                            round.number() == 1 ? "{}" : new Opening(round.number() - 1));
        } else {
            crew.as(Role.CHAIR).post(path(Service.REGISTRATION, "/open"));
        }
        return this;
    }

    /** Each attendee's live ballot, by their code. */
    Map<String, Paper> papers() {
        Map<String, Paper> papers = new HashMap<>();
        for (JsonNode ballot : crew.as(Role.DESK)
                .get(crew.path(Service.REGISTRATION, "/attendees?limit=1000"))
                .findParents("serial")) {
            if (ballot.path("box").asText().equals(id.path())) {
                papers.put(
                        ballot.path("attendee").asText(),
                        new Paper(
                                ballot.path("serial").asText(),
                                ballot.path("votes").asLong()));
            }
        }
        return papers;
    }

    /** A7. */
    void replace(Voter voter, String reason) {
        String serial = requireNonNull(papers().get(voter.code())).serial();
        crew.as(Role.DESK)
                .post(crew.path(Service.REGISTRATION, "/ballots/" + serial + "/replace"), new Spoiled(reason));
    }

    /** These voters mark their papers, which the tellers enter after the close. */
    void cast(List<Voter> voters, BiFunction<Voter, Long, Optional<Marked>> opinion) {
        inTheBox.addAll(mark(voters, opinion));
    }

    void castByPhone(List<Voter> voters, BiFunction<Voter, Long, Optional<Marked>> opinion) {
        int issued = papers().size();
        crew.await(
                Role.TELLER,
                path(Service.BALLOT, "/progress"),
                progress -> progress.json().path("issued").asInt() == issued);
        Crew.together(mark(voters, opinion), vote -> {
            JsonNode link = crew.link(vote.voter());
            crew.phone(link.path("secret").asText())
                    .put(crew.path(Service.BALLOT, "/card/ballots/" + vote.serial()), vote.marked());
        });
    }

    BallotBox close() {
        crew.as(Role.CHAIR).post(path(Service.REGISTRATION, "/close"));
        return this;
    }

    /** Enters and seals papers that came in a box, with the procedure that goes with them (M5). */
    JsonNode count() {
        note("unused-ballots-sealed", new Unused(BLANK_FORMS));
        JsonNode result = announce(new Found(inTheBox.size()));
        note("ballots-handed-over", new Witnessed(List.of("Trịnh Quốc Bảo")));
        return result;
    }

    JsonNode countRaisedCards() {
        return announce("{}");
    }

    String path(Service service, String rest) {
        return crew.path(service, "/" + id.path() + rest);
    }

    /** As in {@code board-1} or {@code accounts}. */
    String fileName() {
        return id instanceof BoxId.OfRound round ? round.election() + "-" + round.number() : ((BoxId.OfPoll) id).poll();
    }

    BoxId id() {
        return id;
    }

    private JsonNode announce(Object seal) {
        ApiClient teller = crew.as(Role.TELLER);
        Crew.together(
                inTheBox, paper -> teller.put(path(Service.BALLOT, "/entries/" + paper.serial()), paper.marked()));
        teller.post(path(Service.BALLOT, "/seal"), seal);
        crew.as(Role.CHAIR).post(path(Service.MINUTES, "/announce"));
        return crew.as(Role.CHAIR).get(path(Service.TALLY, ""));
    }

    private List<Cast> mark(List<Voter> voters, BiFunction<Voter, Long, Optional<Marked>> opinion) {
        Map<String, Paper> papers = papers();
        List<Cast> marked = new ArrayList<>();
        for (Voter voter : voters) {
            Paper paper = requireNonNull(papers.get(voter.code()));
            opinion.apply(voter, paper.votes()).ifPresent(marks -> marked.add(new Cast(voter, paper.serial(), marks)));
        }
        return marked;
    }

    private void note(String step, Record details) {
        Crew.putOnceKnown(crew.as(Role.TELLER), path(Service.MINUTES, "/procedure/" + step), details);
    }
}
