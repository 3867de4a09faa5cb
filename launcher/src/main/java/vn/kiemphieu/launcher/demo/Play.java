package vn.kiemphieu.launcher.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.staff.Role;
import vn.kiemphieu.launcher.client.ApiClient;
import vn.kiemphieu.launcher.folder.Service;

/** The script of the sample meeting. The same seed gives the same holders, votes and results. */
public final class Play {
    private static final int BY_PHONE = 40;

    private record Cited(String poll, String matter) {}

    private record Adoption(Cited matter) {}

    private record Appointment(JsonNode members, Cited matter) {}

    private final Crew crew;
    private final Agenda agenda;
    private final Opinions opinions;
    private final Map<BallotBox, JsonNode> results = new LinkedHashMap<>();

    private Play(Crew crew, Agenda agenda, Random random) {
        this.crew = crew;
        this.agenda = agenda;
        opinions = new Opinions(random);
    }

    /** Plays a new meeting on a running system, and saves its papers and log in a folder of its own under {@code files}. */
    public static Played on(ApiClient admin, long seed, LocalDate date, Path files) throws IOException {
        Random random = new Random(seed);
        Crew crew = new Crew(admin);
        Play play = new Play(crew, Agenda.of(crew.meeting(), date), random);
        Company company = Company.invent(random);
        play.prepare(company);
        Door door = new Door(crew, company, random);
        List<Voter> voters = new ArrayList<>(door.open());
        crew.as(Role.CHAIR).post(crew.path(Service.REGISTRATION, "/start"));
        play.adoptTheProcedure(voters);
        play.approveTheAccounts(voters);
        play.elect(voters, door);
        BallotBox toTry =
                play.box(new BoxId.OfRound("independent", 1)).inspect().open();
        Path folder = files.resolve(crew.meeting());
        Voter latecomer = voters.get(voters.size() - 1);
        new Keepsakes(crew, folder).save(List.copyOf(play.results.keySet()), latecomer);
        List<Played.Result> results = new ArrayList<>();
        play.results.forEach((box, result) -> results.add(Played.Result.of(box.id(), result, play.agenda)));
        return new Played(
                crew.meeting(),
                List.copyOf(results),
                folder,
                crew.signIns(),
                new Played.ToTry(
                        Played.Result.titleOf(toTry.id(), play.agenda),
                        door.absentee().code(),
                        crew.link(latecomer).path("path").asText()));
    }

    private void prepare(Company company) {
        ApiClient organiser = crew.as(Role.ORGANISER);
        organiser.post("/registration/api/v1/meetings", agenda.meeting());
        organiser.put(crew.path(Service.REGISTRATION, "/register"), company.csv());
        agenda.polls().forEach(poll -> organiser.post(crew.path(Service.REGISTRATION, "/polls"), poll));
        agenda.elections().forEach(election -> organiser.post(crew.path(Service.REGISTRATION, "/elections"), election));
    }

    /** M5: the regulation and the committee, each citing the matter that passed. */
    private void adoptTheProcedure(List<Voter> voters) {
        BallotBox cards = box(new BoxId.OfPoll("procedure")).open();
        cards.cast(voters, (voter, votes) -> opinions.procedure(voter));
        results.put(cards, cards.close().countRaisedCards());
        ApiClient chair = crew.as(Role.CHAIR);
        chair.put(
                crew.path(Service.MINUTES, "/procedure/regulation-adopted"),
                new Adoption(new Cited("procedure", "regulation")));
        chair.put(
                crew.path(Service.REGISTRATION, "/committee"),
                new Appointment(agenda.committee(), new Cited("procedure", "committee")));
    }

    private void approveTheAccounts(List<Voter> voters) {
        BallotBox poll = box(new BoxId.OfPoll("accounts")).inspect().open();
        int onPaper = voters.size() - BY_PHONE;
        poll.cast(voters.subList(0, onPaper), (voter, votes) -> opinions.accounts(voter));
        poll.castByPhone(voters.subList(onPaper, voters.size()), (voter, votes) -> opinions.accounts(voter));
        results.put(poll, poll.close().count());
    }

    private void elect(List<Voter> voters, Door door) {
        BallotBox board = box(new BoxId.OfRound("board", 1)).inspect().open();
        BallotBox supervisors =
                box(new BoxId.OfRound("supervisory", 1)).inspect().open();
        voters.add(door.admitLate());
        board.replace(voters.get(voters.size() / 2), "Đại biểu ghi nhầm số phiếu bầu và xin đổi phiếu");
        List<Function<Long, Marked>> mistakes = Opinions.mistakes();
        int careful = voters.size() - mistakes.size();
        Iterator<Function<Long, Marked>> mistake = mistakes.iterator();
        board.cast(voters.subList(0, careful), opinions::board);
        board.cast(
                voters.subList(careful, voters.size()),
                (voter, votes) -> Optional.of(mistake.next().apply(votes)));
        supervisors.cast(voters, opinions::supervisors);
        board.close();
        supervisors.close();
        results.put(board, board.count());
        results.put(supervisors, supervisors.count());

        BallotBox revote = box(new BoxId.OfRound("supervisory", 2)).inspect().open();
        revote.cast(voters, opinions::revote);
        results.put(revote, revote.close().count());
    }

    private BallotBox box(BoxId id) {
        return new BallotBox(crew, agenda, id);
    }
}
