package vn.kiemphieu.files.sheets;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** CSV and its relatives. */
final class TextBook implements Book {
    private static final int LONGEST_ROW = 1 << 20;
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*+(<[?!a-z]|MIME-Version:)");

    /** Excel obeys a first line such as {@code sep=;} and does not count it as a row. */
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t ]*+(\r\n|\r|\n)");

    private final Path file;
    private final Charset charset;
    private final char separator;
    private final int skipped;

    private TextBook(Path file, Charset charset, char separator, int skipped) {
        this.file = file;
        this.charset = charset;
        this.separator = separator;
        this.skipped = skipped;
    }

    static TextBook open(Path file, Charset charset, Predicate<String> isHeading) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(1 << 16), charset);
        }
        int marks = (int) start.chars().takeWhile(c -> c == 0xfeff).count();
        String sample = start.substring(marks);
        if (MARKUP.matcher(sample).lookingAt()) {
            throw new UnreadableFile(FileFault.MARKUP, 0);
        } else if (sample.chars()
                        .filter(c -> (c > 1 && c < 9) || (c > 13 && c < 26))
                        .count()
                > 4 + sample.length() / 50) {
            throw new UnreadableFile(FileFault.OTHER_FORMAT, 0);
        }
        Matcher declared = DECLARED.matcher(sample);
        return declared.lookingAt()
                ? new TextBook(file, charset, declared.group(1).charAt(0), marks + declared.end())
                : new TextBook(file, charset, Separators.of(sample, isHeading), marks);
    }

    @Override
    public List<Sheet> sheets() {
        return List.of(new Sheet(0, "", false));
    }

    @Override
    public Charset encoding() {
        return charset;
    }

    @Override
    public boolean isCommaSeparated() {
        return separator == ',';
    }

    @Override
    public Rows rows(Sheet sheet) throws IOException {
        RowGuard in = new RowGuard(new InputStreamReader(Files.newInputStream(file), charset));
        if (in.skip(skipped) != skipped) {
            in.close();
            throw new UnreadableFile(FileFault.DAMAGED, 0);
        }
        // Quotes are strict: forgiving an unclosed one would swallow the holders that follow it.
        CSVParser parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(in);
        Iterator<CSVRecord> records = parser.iterator();
        return new Rows() {
            @Override
            @Nullable
            Row parse() {
                in.sinceRow = 0;
                if (!records.hasNext()) {
                    return null;
                }
                CSVRecord record = records.next();
                Row row = new Row(reached() + 1, false);
                for (int column = 0; column < record.size(); column++) {
                    row.put(column, record.get(column));
                }
                return row;
            }

            @Override
            public void close() throws IOException {
                parser.close();
            }
        };
    }

    @Override
    public void close() {}

    /** Stops the parser before one endless row fills the heap. */
    private static final class RowGuard extends FilterReader {
        private int sinceRow;

        RowGuard(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int n = super.read(buffer, offset, length);
            sinceRow += n;
            if (sinceRow > LONGEST_ROW) {
                throw new UnreadableFile(FileFault.CELL_TOO_LARGE, 0);
            }
            return n;
        }
    }
}
