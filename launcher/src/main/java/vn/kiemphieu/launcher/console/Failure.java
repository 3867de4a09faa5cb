package vn.kiemphieu.launcher.console;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.ExecutionException;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.core.text.Phrase;

/** A cause that fits on one line and that the person at the terminal can act on. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    public Failure(Phrase phrase, Object... arguments) {
        super(phrase.in(Language.EN, arguments));
        reason = phrase.with(arguments);
    }

    /** Puts into words what the file system, the network or the database reported. */
    public static Failure of(Throwable error) {
        if (error instanceof Failure failure) {
            return failure;
        } else if (error instanceof AccessDeniedException denied) {
            return new Failure(Say.ACCESS_DENIED, String.valueOf(denied.getFile()));
        } else if (error instanceof NoSuchFileException missing) {
            return new Failure(Say.NO_SUCH_FILE, String.valueOf(missing.getFile()));
        } else if ((error instanceof UncheckedIOException || error instanceof ExecutionException)
                && error.getCause() != null) {
            return of(error.getCause());
        }
        return new Failure(Say.UNEXPECTED, error.toString().lines().findFirst().orElse(""));
    }

    public Message reason() {
        return reason;
    }
}
