package vn.kiemphieu.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What reading a register gave. */
record Outcome(List<Holder> holders, Summary summary) {
    static final Path SAMPLES = Path.of("src/test/resources/registers");

    static Outcome of(Path file, Mapping mapping) throws IOException {
        List<Holder> holders = new ArrayList<>();
        return new Outcome(holders, RegisterReader.read(file, mapping, holders::add));
    }

    static Outcome of(byte[] bytes, Mapping mapping) throws IOException {
        Path file = Files.createTempFile("register", null);
        try {
            return of(Files.write(file, bytes), mapping);
        } finally {
            Files.delete(file);
        }
    }

    static Outcome of(byte[] bytes) throws IOException {
        return of(bytes, Mapping.DETECT);
    }

    static Outcome of(String... lines) throws IOException {
        return of(String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    }

    static Outcome sample(String name) throws IOException {
        return of(SAMPLES.resolve(name), Mapping.DETECT);
    }

    /** Each holder as name=shares, or else what stands in the way. */
    List<String> result() {
        if (summary.usable(false)) {
            return holders.stream().map(h -> h.name() + "=" + h.shares()).toList();
        }
        Stream<String> totals = summary.mismatches().stream().map(m -> "total@" + m.row());
        return Stream.concat(placed(summary.problems()).stream(), totals).toList();
    }

    List<String> warnings() {
        return placed(summary.warnings());
    }

    static List<String> placed(List<Problem> problems) {
        return problems.stream().map(p -> p.code() + "@" + p.row()).toList();
    }
}
