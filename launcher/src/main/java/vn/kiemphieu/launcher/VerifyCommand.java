package vn.kiemphieu.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vn.kiemphieu.launcher.console.Console;
import vn.kiemphieu.verifier.Expected;
import vn.kiemphieu.verifier.Verifier;
import vn.kiemphieu.verifier.report.JsonReport;
import vn.kiemphieu.verifier.report.Report;
import vn.kiemphieu.verifier.report.TextReport;

@Command(
        name = "verify",
        description =
                "Checks and recounts an exported log. Exits 0 if it holds, 1 if it does not, 2 if it cannot be read.")
final class VerifyCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The log, as an auditor exported it.")
    private Path file = Path.of("");

    @Option(
            names = "--fingerprint",
            paramLabel = "F",
            preprocessor = InGroups.class,
            description = "A result's fingerprint, as the signed minutes print it. May be repeated.")
    private List<String> fingerprints = new ArrayList<>();

    @Option(
            names = "--key",
            paramLabel = "HASH",
            preprocessor = InGroups.class,
            description = "The hash of the key that must have signed the log.")
    private @Nullable String key;

    @Option(names = "--json", description = "Prints the report for a program.")
    private boolean json;

    @Override
    public Integer call() {
        Console console = Console.standard();
        Report report = Verifier.verify(file, new Expected(fingerprints, key));
        if (json) {
            console.out().println(JsonReport.of(report, console.language()));
        } else {
            TextReport.of(report, console.language()).forEach(console.out()::println);
        }
        return report.outcome().exitStatus();
    }

    /** The minutes print a hash in groups, and a shell makes an argument of each unless they are quoted. */
    static final class InGroups implements CommandLine.IParameterPreprocessor {
        private static final int HASH_LENGTH = 64;

        @Override
        public boolean preprocess(
                Stack<String> arguments, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            String joined = "";
            while (!arguments.isEmpty()
                    && joined.length() < HASH_LENGTH
                    && arguments.peek().matches("\\p{XDigit}+")) {
                joined = joined.concat(arguments.pop());
            }
            if (!joined.isEmpty()) {
                arguments.push(joined);
            }
            return false;
        }
    }
}
