package vn.kiemphieu.launcher.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import vn.kiemphieu.core.staff.Role;
import vn.kiemphieu.launcher.folder.PrivateFiles;
import vn.kiemphieu.launcher.folder.Service;

/** Saves the meeting's papers and its log, to be read when the system has stopped. */
record Keepsakes(Crew crew, Path folder) {
    static final String LOG = "log.jsonl";

    private record Copy(String name, Role role, String path) {}

    void save(List<BallotBox> counted, Voter voter) throws IOException {
        Files.createDirectories(folder);
        List<Copy> copies = new ArrayList<>();
        copies.add(new Copy(
                "attendance-report.pdf", Role.CHAIR, crew.path(Service.REGISTRATION, "/attendance-report.pdf")));
        counted.forEach(box -> copies.add(
                new Copy("minutes-" + box.fileName() + ".pdf", Role.CHAIR, box.path(Service.MINUTES, "/minutes.pdf"))));
        copies.add(new Copy(
                "card-and-ballot.pdf",
                Role.DESK,
                crew.path(Service.REGISTRATION, "/attendees/" + voter.code() + "/papers.pdf")));
        Crew.together(copies, this::save);
        save(new Copy(LOG, Role.AUDITOR, crew.path(Service.TALLY, "/log")));
    }

    /** For the owner alone: the log holds the marks, and the card its secret. */
    private void save(Copy copy) {
        byte[] content = crew.as(copy.role()).call("GET", copy.path(), null).bytes();
        Path file = folder.resolve(copy.name());
        try {
            PrivateFiles.publish(Files.write(PrivateFiles.draftOf(file), content), file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
