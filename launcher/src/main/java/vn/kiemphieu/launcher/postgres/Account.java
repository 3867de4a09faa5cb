package vn.kiemphieu.launcher.postgres;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.console.Say;
import vn.kiemphieu.launcher.folder.DataFolder;
import vn.kiemphieu.launcher.processes.Children;

/** Whom PostgreSQL runs as. It refuses to be root, which is all that many containers have. */
enum Account {
    /** The launcher's own user. */
    SAME(),
    /** Root inside a user namespace, where it has another number, no privilege, and still its own files. */
    UNSHARED("unshare", "--user"),
    /** The user nobody, where user namespaces are switched off. */
    NOBODY("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    private final List<String> prefix;

    Account(String... prefix) {
        this.prefix = List.of(prefix);
    }

    static Account choose(DataFolder folder) throws IOException, InterruptedException {
        // This process has just written its pid file, so that file's owner is its user.
        if (Children.WINDOWS
                || !Files.getAttribute(folder.pidFile("launcher"), "unix:uid").equals(0)) {
            return SAME;
        }
        for (Account account : List.of(UNSHARED, NOBODY)) {
            if (account.canEnter(folder.run())) {
                return account;
            }
        }
        throw new Failure(Say.ROOT_CANNOT_REACH, folder.root());
    }

    List<String> command(Path program, String... arguments) {
        return Stream.of(prefix, List.of(program.toString()), List.of(arguments))
                .flatMap(List::stream)
                .toList();
    }

    /** Hands a file or a folder's whole content to this account. */
    void give(Path root) throws IOException {
        if (this == NOBODY || this == UNSHARED) {
            int owner = this == NOBODY ? 65_534 : 0;
            try (Stream<Path> all = Files.walk(root)) {
                for (Path path : all.toList()) {
                    Files.setAttribute(path, "unix:uid", owner, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }

    private boolean canEnter(Path folder) throws InterruptedException {
        try {
            return new ProcessBuilder(command(Path.of("test"), "-x", folder.toString()))
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
