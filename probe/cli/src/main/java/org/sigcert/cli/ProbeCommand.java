package org.sigcert.cli;

import io.vertx.core.Vertx;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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
    private static final String CREDENTIAL = "SIGCERT_PROBE_CREDENTIAL";

    @Spec
    CommandSpec spec;

    @Option(names = "--portal", required = true, paramLabel = "URL", description = "The portal's address.")
    URI portal;

    @Option(names = "--data", required = true, paramLabel = "DIR", description = "Where the probe keeps its evidence.")
    Path data;

    @Option(
            names = "--credential-file",
            paramLabel = "FILE",
            description = "Holds the credential that the portal showed. Default: the variable " + CREDENTIAL + ".")
    @Nullable
    Path credentialFile;

    @Override
    public Integer call() {
        String credential = credential();
        Vertx vertx = Vertx.vertx();
        try (ProbeAgent agent = ProbeAgent.start(
                vertx, portal, credential, data, spec.commandLine().getOut()::println)) {
            Runtime.getRuntime().addShutdownHook(new Thread(agent::close));
            throw new BadInput(agent.dismissal().join());
        } finally {
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
    }

    private String credential() {
        if (credentialFile != null) {
            return UserFiles.read(credentialFile, ProbeCommand::text).strip();
        }
        String credential = System.getenv(CREDENTIAL);
        if (credential == null || credential.isBlank()) {
            throw new BadInput("The probe needs its credential: give --credential-file, or set " + CREDENTIAL + ".");
        }
        return credential.strip();
    }

    /** A credential is ASCII, so dropping byte-order marks and NULs reads it from UTF-8 and UTF-16 alike. */
    private static String text(byte[] file) {
        return new String(file, StandardCharsets.ISO_8859_1).replaceAll("[\\x00\\x80-\\xff]", "");
    }
}
