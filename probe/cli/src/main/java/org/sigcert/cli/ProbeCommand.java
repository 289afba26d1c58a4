package org.sigcert.cli;

import io.vertx.core.Vertx;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.sigcert.agent.portal.PortalAddress;
import org.sigcert.agent.portal.ProbeAgent;
import org.sigcert.forms.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "probe",
        description = "Dials the portal, and runs the campaigns of this probe's benches until signalled.")
final class ProbeCommand implements Callable<Integer> {
    private static final String CODE = "SIGCERT_ENROLMENT_CODE";

    @Spec
    CommandSpec spec;

    @Option(names = "--portal", required = true, paramLabel = "URL", description = "The portal's address.")
    URI portal;

    @Option(names = "--data", required = true, paramLabel = "DIR", description = "Where the probe keeps its evidence.")
    Path data;

    @Option(
            names = "--enrolment-file",
            paramLabel = "FILE",
            description =
                    "Holds the enrolment code that the portal showed, which only the first start needs. Default: the variable "
                            + CODE + ".")
    Optional<Path> enrolmentFile = Optional.empty();

    @Option(
            names = "--trust",
            paramLabel = "FILE",
            description = "The PEM certificates of the authorities that vouch for the portal. Default: Java's own.")
    Optional<Path> trust = Optional.empty();

    @Override
    public Integer call() {
        PortalAddress given = new PortalAddress(portal, enrolmentCode());
        PortalAddress address =
                trust.map(file -> UserFiles.read(file, given::trusting)).orElse(given);
        Vertx vertx = Vertx.vertx();
        try (ProbeAgent agent =
                ProbeAgent.start(vertx, address, data, spec.commandLine().getOut()::println)) {
            Runtime.getRuntime().addShutdownHook(new Thread(agent::close));
            throw new BadInput(agent.dismissal().join());
        } finally {
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
    }

    private Optional<String> enrolmentCode() {
        return enrolmentFile
                .map(file -> UserFiles.read(file, ProbeCommand::text))
                .or(() -> Optional.ofNullable(System.getenv(CODE)).filter(it -> !it.isBlank()))
                .map(String::strip);
    }

    /** A code is ASCII, so dropping byte-order marks and NULs reads it from UTF-8 and UTF-16 alike. */
    private static String text(byte[] file) {
        return new String(file, StandardCharsets.ISO_8859_1).replaceAll("[\\x00\\x80-\\xff]", "");
    }
}
