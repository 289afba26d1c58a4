package org.sigcert.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sigcert.agent.run.LinkProfiles;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;
import org.sigcert.forms.Answers;
import org.sigcert.forms.BadInput;
import org.sigcert.forms.Item;
import org.sigcert.forms.StaticReview;
import org.sigcert.forms.file.AnswersFile;
import org.sigcert.links.stack.LinkStack;

/** Reads the files that a command is given, and complains in a way that names the file. */
final class UserFiles {
    private static final int LARGEST = 16 << 20;

    record SuiteAnswers(Suite suite, Answers answers) {}

    private UserFiles() {}

    /** Answers that leave nothing open, with their defaults. */
    static SuiteAnswers answers(Path file) {
        SuiteAnswers given = givenAnswers(file, Optional.empty());
        Answers answers = given.suite().proforma().withDefaults(given.answers());
        List<Item> open = StaticReview.unanswered(given.suite().proforma(), answers);
        if (!open.isEmpty()) {
            throw new BadInput(open.stream().map(Item::id).collect(Collectors.joining(", "))
                            + ": There is no answer, and no default.")
                    .in(file);
        }
        return new SuiteAnswers(given.suite(), answers);
    }

    /** Only what the file gives, in any format. */
    static SuiteAnswers givenAnswers(Path file, Optional<Suite> chosen) {
        return read(file, AnswersFile.LARGEST, bytes -> {
            AnswersFile answers = AnswersFile.read(bytes);
            Suite suite = chosen.or(() -> answers.suite().map(Catalog::require))
                    .orElseThrow(() -> new BadInput("suite: The file does not name its suite. Give it to"
                            + " sigcert answers check or export with --suite."));
            return new SuiteAnswers(suite, answers.answers(suite.proforma()));
        });
    }

    /** A bench that has a usable address for each of the suite's links. */
    static Bench bench(Path file, SuiteAnswers given) {
        return read(file, bytes -> {
            Bench bench = BenchJson.read(bytes);
            for (LinkNeed need : given.suite().links(given.answers())) {
                String address = bench.links().get(need.name());
                if (address == null) {
                    throw new BadInput(
                            "links." + need.name() + ": " + given.suite().id() + " needs a link of this name.");
                }
                try {
                    LinkStack.validate(address, LinkProfiles.of(need, given.answers()));
                } catch (IllegalArgumentException e) {
                    throw new BadInput("links." + need.name() + ": " + e.getMessage(), e);
                }
            }
            return bench;
        });
    }

    static <T> T read(Path file, Function<byte[], T> reader) {
        return read(file, LARGEST, reader);
    }

    static <T> T read(Path file, int largest, Function<byte[], T> reader) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(largest + 1);
            if (bytes.length > largest) {
                throw new BadInput("The file is larger than " + (largest >> 20) + " MB.");
            }
            return reader.apply(bytes);
        } catch (BadInput e) {
            throw e.in(file);
        } catch (IOException e) {
            throw unusable(file, e);
        }
    }

    static BadInput unusable(Path file, IOException e) {
        String cause;
        if (e instanceof NoSuchFileException) {
            cause = "There is no such file.";
        } else if (e instanceof AccessDeniedException) {
            cause = "Permission is denied.";
        } else if (e instanceof FileAlreadyExistsException) {
            cause = "This is a file, and a folder is needed.";
        } else {
            cause = e.getMessage() + ".";
        }
        return new BadInput(cause, e).in(file);
    }
}
