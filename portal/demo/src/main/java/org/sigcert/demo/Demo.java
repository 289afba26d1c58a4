package org.sigcert.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.sigcert.certificates.signing.DemoAuthority;

/** Brings the parts up, each as early as it can be, and takes a product to its report. */
final class Demo {
    private interface Step {
        void run() throws IOException, InterruptedException;
    }

    private final DataFolder data;
    private final Children children;
    private final Portal portal;
    private final Consumer<String> progress;
    private final Secrets secrets;
    private final Postgres postgres;
    private final Keycloak keycloak;
    private final int mailPort;

    Demo(DataFolder data, Children children, Ports ports, Portal portal, Path archives, Consumer<String> progress)
            throws IOException {
        this.data = data;
        this.children = children;
        this.portal = portal;
        this.progress = progress;
        secrets = new Secrets(data);
        mailPort = ports.any();
        postgres = new Postgres(data, secrets, children, archives, ports.any());
        keycloak = new Keycloak(data, secrets, children, archives, ports.any());
    }

    /** Returns what to tell the visitor. */
    String run(String suite) throws IOException, InterruptedException, ExecutionException {
        // Scripts take this file's appearance to mean that this start is ready.
        Files.deleteIfExists(data.path(Welcome.FILE));
        progress.accept("Starting PostgreSQL, Keycloak and the portal; their logs are in " + data.path("logs"));
        Mailbox.start(data, mailPort);
        startServers();
        progress.accept("The portal is up at " + portal.address() + "; starting the simulators and the probe");
        Rest staff = api(Account.STAFF);
        Probe probe = Probe.enrol(data, staff);
        List<SimulatedBenches.Bench> benches = SimulatedBenches.start(data, staff, probe.id());
        probe.start(data, children, portal.address(), staff);

        SimulatedBenches.Bench bench = benches.stream()
                .filter(it -> it.suite().equals(suite))
                .findFirst()
                .orElseThrow();
        JsonNode report = new Walkthrough(
                        api(Account.VENDOR), staff, api(Account.SIGNER), api(Account.AUDITOR), progress)
                .certify(bench, data);
        Welcome welcome = new Welcome(data, secrets, portal.address(), keycloak.address(), benches);
        welcome.write();
        return welcome.text(report);
    }

    private void startServers() throws InterruptedException, ExecutionException {
        CountDownLatch databaseUp = new CountDownLatch(1);
        together(
                () -> {
                    keycloak.install();
                    databaseUp.await();
                    keycloak.start(postgres, portal.address(), mailPort);
                },
                () -> {
                    postgres.start();
                    databaseUp.countDown();
                    DemoAuthority authority = DemoAuthority.in(data.path("private/authority"));
                    data.write("trust.pem", Files.readAllBytes(authority.trust()));
                    portal.start(children, postgres.database("sigcert"), keycloak, authority, mailPort);
                });
    }

    /** Ends when all have, or at the first failure. */
    private static void together(Step... steps) throws InterruptedException, ExecutionException {
        CompletionService<Step> running = new ExecutorCompletionService<>(Executors.newCachedThreadPool());
        for (Step step : steps) {
            var unused = running.submit(() -> {
                step.run();
                return step;
            });
        }
        for (int ended = 0; ended < steps.length; ended++) {
            running.take().get();
        }
    }

    private Rest api(Account account) throws IOException {
        return portal.api(keycloak.signIn(account));
    }
}
