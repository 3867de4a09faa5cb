package vn.kiemphieu.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads a list of proxy letters (danh sách ủy quyền). Whether its holders are on the register is for the caller. */
public final class ProxyListReader {
    private final Consumer<ProxyLetter> consumer;
    private final Seen letters = new Seen();
    private boolean started;

    private ProxyListReader(Consumer<ProxyLetter> consumer) {
        this.consumer = consumer;
    }

    /** Streams the letters in the file's order, on the terms of {@link RegisterReader#read}. */
    public static Summary read(Path file, Mapping mapping, Consumer<ProxyLetter> consumer) throws IOException {
        return new ListReading(Form.PROXIES, mapping, new ProxyListReader(consumer)::take).read(file);
    }

    private long take(Cells cells) {
        int problems = cells.findings().problemCount();
        Long shares =
                cells.raw(Field.SHARES).isEmpty() || Labels.meansAll(cells.raw(Field.SHARES)) ? null : cells.shares();
        if (shares != null && shares == 0) {
            cells.problem(Field.SHARES, Note.NO_SHARES_GIVEN);
        }
        ProxyLetter letter = new ProxyLetter(
                cells.row().number(),
                cells.code(Field.CODE),
                cells.idNumber(Field.ID_NUMBER),
                cells.text(Field.NAME),
                cells.name(Field.PROXY_NAME),
                cells.idNumber(Field.PROXY_ID_NUMBER),
                cells.code(Field.PROXY_CODE),
                shares);
        needEither(cells, Field.CODE, Field.ID_NUMBER);
        needEither(cells, Field.PROXY_ID_NUMBER, Field.PROXY_CODE);
        if (cells.findings().problemCount() > problems) {
            return Entries.NONE;
        }
        String parties = String.join(
                "\n", letter.holderCode(), letter.holderIdNumber(), letter.proxyIdNumber(), letter.proxyCode());
        long first = letters.putIfAbsent(parties, letter.row());
        if (first != 0) {
            cells.warn(Field.PROXY_NAME, Note.LETTER_TWICE, first);
        }
        if (!started && !cells.layout().has(Field.SHARES)) {
            cells.findings().warnOfFile(Note.NO_SHARES_COLUMN);
        }
        started = true;
        consumer.accept(letter);
        return shares == null ? 0 : shares;
    }

    private static void needEither(Cells cells, Field one, Field other) {
        if (cells.raw(one).isEmpty() && cells.raw(other).isEmpty()) {
            Field missing = cells.layout().has(one) ? one : other;
            cells.problem(missing, Note.MISSING_VALUE, missing);
        }
    }
}
