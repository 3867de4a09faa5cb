package vn.kiemphieu.launcher.services;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import vn.kiemphieu.launcher.console.Console;
import vn.kiemphieu.launcher.console.Say;
import vn.kiemphieu.launcher.folder.Keys;
import vn.kiemphieu.launcher.folder.PrivateFiles;

/**
 * The password that registration gives to {@code admin}. Until one has been both set and shown, every start sets it
 * anew, so a first start that is interrupted locks nobody out.
 */
public final class AdminPassword {
    public static final String VARIABLE = "KIEMPHIEU_ADMIN_PASSWORD";
    public static final String KNOWN = "admin-created";
    static final String RESET = "KIEMPHIEU_ADMIN_RESET";

    private final Keys keys;
    private final Console console;
    private final Optional<String> given;
    private final String generated = Keys.newPassword();
    private boolean resetAsked;
    private Optional<String> requested = Optional.empty();

    public AdminPassword(Keys keys, Map<String, String> environment, Console console) {
        this.keys = keys;
        this.console = console;
        given = Optional.ofNullable(environment.get(VARIABLE)).filter(password -> !password.isEmpty());
        resetAsked = Boolean.parseBoolean(environment.get(RESET));
    }

    /** Exists once somebody knows the password. */
    private static Path known(Keys keys) {
        return keys.folder().resolve(KNOWN);
    }

    /** Holds a new password until registration has taken it. */
    public static Path request(Keys keys) {
        return keys.folder().resolve("admin-reset");
    }

    /** The password that was given, or the one that this run would set and show. */
    public String value() {
        return given.orElse(generated);
    }

    Map<String, String> variables(boolean newDatabase) throws IOException {
        if (newDatabase) {
            Files.deleteIfExists(known(keys));
        }
        requested = Files.exists(request(keys)) ? Optional.of(Files.readString(request(keys))) : Optional.empty();
        return Map.of(VARIABLE, requested.orElse(value()), RESET, String.valueOf(requested.isPresent() || isDue()));
    }

    void taken() throws IOException {
        if (requested.isPresent()) {
            PrivateFiles.write(known(keys), "");
            Files.deleteIfExists(request(keys));
        } else if (isDue()) {
            if (given.isEmpty()) {
                console.say(Say.ADMIN_PASSWORD, generated);
            }
            PrivateFiles.write(known(keys), "");
        }
        resetAsked = false;
    }

    private boolean isDue() {
        return resetAsked || Files.notExists(known(keys));
    }
}
