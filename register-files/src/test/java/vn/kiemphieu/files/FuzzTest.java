package vn.kiemphieu.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.kiemphieu.core.text.Language;

/** Any bytes give a result or a named refusal. {@code -Dfuzz.runs} lengthens the run. */
class FuzzTest {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 150);
    private static final byte[] TELLING = "\",;\t\r\n0.9-<>/=&\0".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "depository.xlsx",
                "excel-97.xls",
                "depository-resaved.csv",
                "unicode-text.txt",
                "windows-1258.csv"
            })
    void aSpoiltFileGivesAResultOrANamedRefusal(String sample) throws IOException {
        byte[] whole = Files.readAllBytes(Outcome.SAMPLES.resolve(sample));
        Set<Boolean> outcomes = new HashSet<>();
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed * 7919L);
            byte[] bytes = sample.endsWith("xlsx") && seed % 4 > 0 ? spoilWithin(whole, random) : spoil(whole, random);
            Path file = Files.write(folder.resolve("seed-" + seed), bytes);
            List<Holder> holders = new ArrayList<>();
            Summary summary = RegisterReader.read(file, Mapping.DETECT, holders::add);
            assertSound(summary, seed);
            assertThat(holders)
                    .hasSize(summary.count())
                    .allMatch(h -> h.shares() > 0 && !h.code().isEmpty());
            assertThat(holders.stream().mapToLong(Holder::shares).sum()).isEqualTo(summary.shares());
            outcomes.add(summary.usable(true));
            Mapping asProxies = new Mapping(Map.of(Field.PROXY_NAME, 1, Field.PROXY_ID_NUMBER, 2), null, null, null);
            assertSound(ProxyListReader.read(file, asProxies, letter -> {}), seed);
            Files.delete(file);
        }
        assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    }

    private static void assertSound(Summary summary, int seed) {
        assertThat(summary.count() + summary.problemCount()).as("seed %d", seed).isPositive();
        for (Language language : Language.values()) {
            assertThat(Stream.concat(summary.problems().stream(), summary.warnings().stream()))
                    .allMatch(problem -> !problem.message().in(language).isBlank());
        }
    }

    private static byte[] spoil(byte[] whole, Random random) {
        byte[] bytes = Arrays.copyOf(whole, random.nextInt(8) == 0 ? 1 + random.nextInt(whole.length) : whole.length);
        if (random.nextInt(20) == 0) {
            random.nextBytes(bytes);
        }
        for (int changes = 1 << random.nextInt(6); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? TELLING[random.nextInt(TELLING.length)] : (byte) random.nextInt(256);
        }
        return bytes;
    }

    /** Spoils the XML itself, which a change to the packed bytes seldom reaches. */
    private static byte[] spoilWithin(byte[] archive, Random random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(random.nextInt(4) == 0 ? spoil(in.readAllBytes(), random) : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }
}
