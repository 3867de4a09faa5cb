package vn.kiemphieu.papers.sheets;

import java.util.function.Function;
import java.util.function.ToLongFunction;
import vn.kiemphieu.papers.Text;

/** A column of a sheet whose rows are {@code T}. */
public sealed interface SheetColumn<T> {
    Text header();

    /** In characters. */
    int width();

    static <T> SheetColumn<T> text(Text header, int width, Function<T, String> value) {
        return new Words<>(header, width, value);
    }

    static <T> SheetColumn<T> number(Text header, ToLongFunction<T> value) {
        return new Whole<>(header, value, false);
    }

    /** Numbers whose sum is given in the sheet's total row. */
    static <T> SheetColumn<T> summed(Text header, ToLongFunction<T> value) {
        return new Whole<>(header, value, true);
    }

    record Words<T>(Text header, int width, Function<T, String> value) implements SheetColumn<T> {}

    record Whole<T>(Text header, ToLongFunction<T> value, boolean totalled) implements SheetColumn<T> {
        /** Fifteen digits and their separators, in bold. */
        @Override
        public int width() {
            return 21;
        }
    }
}
