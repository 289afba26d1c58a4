package org.sigcert.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.util.List;

/** What a visitor needs to know of a running demo, for people and, as demo.json, for scripts. */
record Welcome(DataFolder data, Secrets secrets, URI portal, URI keycloak, List<SimulatedBenches.Bench> benches) {
    static final String FILE = "demo.json";

    void write() throws IOException {
        ObjectNode json = Json.object()
                .put("format", 1)
                .put("portal", portal.toString())
                .put("keycloak", keycloak.toString())
                .put("report", file("report.pdf"))
                .put("trust", file("trust.pem"))
                .put("mail", file(Mailbox.FOLDER));
        for (Account account : Account.values()) {
            json.withObjectProperty("signIns")
                    .putObject(account.key())
                    .put("username", account.username())
                    .put("password", secrets.of(account));
        }
        for (SimulatedBenches.Bench bench : benches) {
            json.withObjectProperty("suites")
                    .putObject(bench.suite())
                    .put("bench", bench.name())
                    .put("answers", bench.answers().toString());
        }
        data.write(FILE, json.toPrettyString() + "\n");
    }

    String text(JsonNode report) throws IOException {
        StringBuilder signIns = new StringBuilder();
        for (Account account : Account.values()) {
            signIns.append("  %-13s %s%n".formatted(account.username(), secrets.of(account)));
        }
        return """

                Report:   %s (%s)
                Trust:    %s
                Answers:  %s (to import as a vendor)
                Mail:     %s (nothing leaves this machine)
                Portal:   %s
                Sign-ins, as user name and password:
                %s""".formatted(
                        file("report.pdf"),
                        report.path("outcome").asText(),
                        file("trust.pem"),
                        file("answers"),
                        file(Mailbox.FOLDER),
                        portal,
                        signIns);
    }

    private String file(String name) {
        return data.root().resolve(name).toString();
    }
}
