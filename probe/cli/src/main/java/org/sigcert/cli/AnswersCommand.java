package org.sigcert.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.Catalog;
import org.sigcert.cli.UserFiles.SuiteAnswers;
import org.sigcert.forms.Answers;
import org.sigcert.forms.AnswersJson;
import org.sigcert.forms.BadInput;
import org.sigcert.forms.Finding;
import org.sigcert.forms.Proforma;
import org.sigcert.forms.StaticReview;
import org.sigcert.forms.file.AnswersFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "answers",
        description = "Checks or converts a file of answers.",
        subcommands = {AnswersCommand.Check.class, AnswersCommand.Export.class})
final class AnswersCommand {
    private AnswersCommand() {}

    @Command
    static final class Source {
        @Parameters(paramLabel = "FILE", description = "Answers as JSON, CSV, XLSX or TTCN-3 module parameters.")
        Path file;

        @Option(names = "--suite", paramLabel = "SUITE", description = "The suite, for a file that does not name it.")
        @Nullable
        String suite;

        SuiteAnswers read() {
            return UserFiles.givenAnswers(file, Optional.ofNullable(suite).map(Catalog::require));
        }
    }

    @Command(
            name = "check",
            description = "Prints the answers as answers.json, and the static review's findings on standard error.")
    static final class Check implements Callable<Integer> {
        @Spec
        CommandSpec spec;

        @Mixin
        Source source;

        @Override
        public Integer call() {
            SuiteAnswers given = source.read();
            Proforma proforma = given.suite().proforma();
            spec.commandLine().getOut().print(AnswersJson.write(given.answers(), proforma));
            spec.commandLine().getOut().flush();

            Answers effective = proforma.withDefaults(given.answers());
            List<Finding> findings = StaticReview.of(proforma, effective);
            findings.forEach(finding -> report("finding", finding));
            StaticReview.ofTimers(proforma, effective).forEach(timer -> report("warning", timer));
            return findings.isEmpty() ? 0 : 1;
        }

        private void report(String kind, Finding finding) {
            spec.commandLine().getErr().println(kind + ": " + finding.item() + ": " + finding.message());
        }
    }

    @Command(name = "export", description = "Writes the answers in another format.")
    static final class Export implements Runnable {
        @Mixin
        Source source;

        @Option(
                names = "--to",
                required = true,
                paramLabel = "OUT",
                description = "The file to write. Its name ends in .json, .csv, .xlsx or .cfg.")
        Path out;

        @Override
        public void run() {
            AnswersFormat format = format();
            SuiteAnswers given = source.read();
            try {
                Files.write(out, format.write(given.answers(), given.suite().proforma()));
            } catch (NoSuchFileException e) {
                throw new BadInput("Its folder does not exist.", e).in(out);
            } catch (IOException e) {
                throw UserFiles.unusable(out, e);
            }
        }

        private AnswersFormat format() {
            try {
                return AnswersFormat.ofFileName(out.toString());
            } catch (BadInput e) {
                throw e.in(out);
            }
        }
    }
}
