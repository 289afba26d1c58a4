package org.sigcert.benchmarks.commands;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import org.sigcert.benchmarks.Child;
import org.sigcert.benchmarks.Sheet;
import org.sigcert.benchmarks.Stopwatch;
import org.sigcert.benchmarks.Workshop;

/** From the second start of {@code demo} until a visitor gets a page. */
public final class DemoStart {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private DemoStart() {}

    public static void measure(Workshop shop, Sheet sheet) throws IOException, InterruptedException {
        Path folder = shop.folder("demo");
        Path data = folder.resolve("data");
        int port = Workshop.freePort();
        Child.start(shop.sigcert("demo", "--data", data, "--port", port, "--once"), folder.resolve("first.log"))
                .output();
        String portal = "http://" + Workshop.LOOPBACK + ":" + port;
        long start = System.nanoTime();
        try (Child demo =
                Child.start(shop.sigcert("demo", "--data", data, "--port", port), folder.resolve("second.log"))) {
            demo.await(() -> answers(portal + "/"));
            sheet.figure("the portal's first page", Sheet.of(Stopwatch.secondsSince(start), "s"));
            demo.awaitOutput("The portal is up");
            demo.await(() -> answers(portal + "/auth/login"));
            double signIn = Stopwatch.secondsSince(start);
            sheet.check("Keycloak's form for signing in, under 30 s", Sheet.of(signIn, "s"), signIn < 30);
            demo.awaitOutput("Ready.");
            sheet.figure("ready, with the simulators and the probe", Sheet.of(Stopwatch.secondsSince(start), "s"));
        }
    }

    private static boolean answers(String address) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .header("Accept", "text/html")
                .timeout(Duration.ofMinutes(1))
                .build();
        try {
            return HTTP.send(request, HttpResponse.BodyHandlers.discarding()).statusCode() == 200;
        } catch (IOException notYet) {
            return false;
        }
    }
}
