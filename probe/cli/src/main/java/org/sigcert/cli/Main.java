package org.sigcert.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletionException;
import org.sigcert.forms.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code sigcert} command. */
@Command(
        name = "sigcert",
        description = "Certifies telecom signalling equipment.",
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = true,
        subcommands = {
            SuitesCommand.class,
            AnswersCommand.class,
            SimulateCommand.class,
            CheckLinksCommand.class,
            RunCommand.class,
            SelftestCommand.class,
            DecodeCommand.class,
            JudgeCommand.class,
            ProbeCommand.class,
            VerifyCommand.class,
            AuditCommand.class,
        })
public final class Main {
    private static final int BAD_INPUT = 2;
    private static final int BROKEN = 3;

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @CommandLine.Option(
            names = "--version",
            versionHelp = true,
            description = "Shows the release, and the digest of each of its suites.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        System.exit(execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs a command and gives its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        int code = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionStrategy(Main::dispatch)
                .setParameterExceptionHandler(Main::badUsage)
                .setExecutionExceptionHandler(Main::failed)
                .execute(args);
        out.flush();
        err.flush();
        return code;
    }

    /** Picocli would work the version out at every start, to hand it to the subcommands, and the digests take seconds. */
    private static int dispatch(ParseResult parsed) {
        if (!parsed.isVersionHelpRequested()) {
            return new CommandLine.RunLast().execute(parsed);
        }
        Release.print(parsed.commandSpec().commandLine().getOut());
        return 0;
    }

    private static int badUsage(ParameterException e, String[] args) {
        CommandLine command = e.getCommandLine();
        command.getErr().println("sigcert: " + complaint(e));
        command.getErr().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        return BAD_INPUT;
    }

    private static String complaint(ParameterException e) {
        if (!e.getCommandLine().getSubcommands().isEmpty()
                && e instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()) {
            return "There is no command '" + unmatched.getUnmatched().get(0) + "'.";
        }
        return "Missing required subcommand".equals(e.getMessage())
                ? "Name a command."
                : String.valueOf(e.getMessage());
    }

    /** Never 1, which a script would take for a verdict on the equipment. */
    private static int failed(Exception e, CommandLine command, ParseResult parsed) {
        if (e instanceof BadInput) {
            command.getErr().println("sigcert: " + e.getMessage());
            return BAD_INPUT;
        }
        Throwable cause = e instanceof CompletionException && e.getCause() != null ? e.getCause() : e;
        if (cause instanceof UncheckedIOException || cause instanceof IOException) {
            command.getErr().println("sigcert: " + cause.getMessage());
        } else {
            cause.printStackTrace(command.getErr());
        }
        return BROKEN;
    }
}
