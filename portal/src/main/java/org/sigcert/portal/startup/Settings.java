package org.sigcert.portal.startup;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.sigcert.certificates.signing.ReportSigner;
import org.sigcert.forms.BadInput;

/** What the lab set in the environment. */
@Singleton
public class Settings {
    private final Function<String, Optional<String>> variables;

    @Inject
    Settings(Config config) {
        this(name -> config.getOptionalValue(name.toLowerCase(Locale.ROOT).replace('_', '.'), String.class));
    }

    Settings(Function<String, Optional<String>> variables) {
        this.variables = variables;
    }

    Optional<String> find(String variable) {
        return variables.apply(variable).filter(it -> !it.isBlank());
    }

    String get(String variable) {
        return find(variable).orElseThrow(() -> new BadInput(variable + " is not set."));
    }

    public boolean demo() {
        return find("SIGCERT_MODE").equals(Optional.of("demo"));
    }

    public String labName() {
        return find("SIGCERT_LAB_NAME").orElse("Demo lab");
    }

    /** The portal's address as browsers reach it, for links in mail. */
    public String publicUrl() {
        return get("SIGCERT_PUBLIC_URL").replaceFirst("/+$", "");
    }

    public record MailServer(
            String host,
            int port,
            String from,
            @Nullable String user,
            @Nullable String password) {}

    /** @throws BadInput if there is a host, but the other settings for it are unusable */
    public Optional<MailServer> mailServer() {
        return find("SIGCERT_MAIL_HOST").map(host -> {
            String port = find("SIGCERT_MAIL_PORT").orElse("25");
            if (!port.matches("\\d{1,5}")) {
                throw new BadInput("SIGCERT_MAIL_PORT must be a number, not \"" + port + "\".");
            }
            return new MailServer(
                    host,
                    Integer.parseInt(port),
                    get("SIGCERT_MAIL_FROM"),
                    find("SIGCERT_MAIL_USER").orElse(null),
                    find("SIGCERT_MAIL_PASSWORD").orElse(null));
        });
    }

    public record OidcClient(String realmUrl, String id, String secret) {}

    public OidcClient oidcClient() {
        return new OidcClient(
                get("SIGCERT_OIDC_URL"),
                find("SIGCERT_OIDC_CLIENT_ID").orElse("sigcert-portal"),
                get("SIGCERT_OIDC_CLIENT_SECRET"));
    }

    /** @throws BadInput if the keys cannot be read, or are the demo's in production */
    public ReportSigner signer() {
        Map<String, String> signing = new HashMap<>();
        ReportSigner.SETTINGS.forEach(name -> find(name).ifPresent(it -> signing.put(name, it)));
        ReportSigner signer = ReportSigner.from(signing);
        if (signer.isDemo() && !demo()) {
            throw new BadInput("The signing or timestamp key has a demo certificate, which production does not use.");
        }
        return signer;
    }

    /** @throws BadInput if it is no number */
    public int requestsPerMinute() {
        String most = find("SIGCERT_REQUESTS_PER_MINUTE").orElse("6000");
        if (!most.matches("[1-9]\\d{0,8}")) {
            throw new BadInput("SIGCERT_REQUESTS_PER_MINUTE must be a number above 0, not \"" + most + "\".");
        }
        return Integer.parseInt(most);
    }

    public Optional<String> metricsToken() {
        return find("SIGCERT_METRICS_TOKEN");
    }

    /** A connection outside the pool. */
    public Connection connectToDatabase() throws SQLException {
        Properties properties = new Properties();
        properties.setProperty("user", get("SIGCERT_DB_USER"));
        properties.setProperty("password", get("SIGCERT_DB_PASSWORD"));
        properties.setProperty("ApplicationName", "sigcert");
        properties.setProperty("socketTimeout", "30");
        Connection connection = new Driver().connect(get("SIGCERT_DB_URL"), properties);
        if (connection == null) {
            throw new SQLException("The address is not like jdbc:postgresql://HOST:PORT/DATABASE.");
        }
        return connection;
    }
}
