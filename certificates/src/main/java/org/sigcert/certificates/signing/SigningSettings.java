package org.sigcert.certificates.signing;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sigcert.forms.BadInput;

/** Turns the signing settings into keys, and names the setting that is wrong. */
final class SigningSettings {
    static final String KEYSTORE = "SIGCERT_SIGNING_KEYSTORE";
    static final String PASSWORD = "SIGCERT_SIGNING_PASSWORD";
    static final String PKCS11_LIBRARY = "SIGCERT_SIGNING_PKCS11_LIBRARY";
    static final String PKCS11_SLOT = "SIGCERT_SIGNING_PKCS11_SLOT";
    static final String PKCS11_LABEL = "SIGCERT_SIGNING_PKCS11_LABEL";
    static final String CRLS = "SIGCERT_SIGNING_CRLS";
    static final String TIMESTAMP_URL = "SIGCERT_TIMESTAMP_URL";
    static final String TIMESTAMP_KEYSTORE = "SIGCERT_TIMESTAMP_KEYSTORE";
    static final String TIMESTAMP_PASSWORD = "SIGCERT_TIMESTAMP_PASSWORD";

    private final Map<String, String> values;

    SigningSettings(Map<String, String> values) {
        this.values = values;
    }

    SigningKey key() {
        if (read(KEYSTORE, it -> it).isPresent()
                && read(PKCS11_LIBRARY, it -> it).isPresent()) {
            throw new BadInput("Set either " + KEYSTORE + " or " + PKCS11_LIBRARY + ", not both.");
        }
        String slot = read(PKCS11_SLOT, SigningSettings::slotId).orElse("");
        String label = read(PKCS11_LABEL, it -> it).orElse("");
        return read(KEYSTORE, path -> load(path, PASSWORD))
                .or(() -> read(
                        PKCS11_LIBRARY,
                        path -> new HardwareToken(Path.of(path), slot)
                                .key(values.getOrDefault(PASSWORD, ""), label)
                                .validAt(Instant.now())))
                .orElseThrow(() ->
                        new BadInput(KEYSTORE + " is not set. It names the PKCS#12 file that signs reports, unless "
                                + PKCS11_LIBRARY + " names a token's library."));
    }

    private static String slotId(String text) {
        if (!text.matches("\\d{1,10}|0x\\p{XDigit}{1,8}")) {
            throw new BadInput("Expected a slot's id, such as 0 or 0x1f.");
        }
        return text;
    }

    Optional<ReportSigner.LongTerm> longTerm() {
        Optional<Timestamping> remote = read(TIMESTAMP_URL, url -> new Timestamping.Remote(httpAddress(url)));
        Optional<Timestamping> local =
                read(TIMESTAMP_KEYSTORE, path -> new Timestamping.Local(load(path, TIMESTAMP_PASSWORD)));
        if (remote.isPresent() && local.isPresent()) {
            throw new BadInput("Set either " + TIMESTAMP_URL + " or " + TIMESTAMP_KEYSTORE + ", not both.");
        }
        Optional<Timestamping> time = remote.or(() -> local);
        Optional<RevocationLists> lists = read(CRLS, SigningSettings::revocationLists);
        if (time.isPresent() != lists.isPresent()) {
            throw new BadInput("A long-term signature needs both " + CRLS + " and a source of time (" + TIMESTAMP_URL
                    + " or " + TIMESTAMP_KEYSTORE + "), but only one is set.");
        }
        return time.map(it -> new ReportSigner.LongTerm(it, lists.orElseThrow()));
    }

    private SigningKey load(String path, String passwordSetting) {
        return SigningKey.load(Path.of(path), values.getOrDefault(passwordSetting, ""))
                .validAt(Instant.now());
    }

    private static RevocationLists revocationLists(String paths) {
        // A comma may also be part of a single file's name.
        Stream<String> names = Files.exists(Path.of(paths)) ? Stream.of(paths) : Stream.of(paths.split(","));
        RevocationLists lists =
                new RevocationLists(names.map(String::strip).map(Path::of).toList());
        lists.currentAt(Instant.now());
        return lists;
    }

    private static URI httpAddress(String url) {
        try {
            URI address = new URI(url);
            if (address.getHost() == null || !url.matches("(?i)https?://.*")) {
                throw new URISyntaxException(url, "not HTTP");
            }
            return address;
        } catch (URISyntaxException e) {
            throw new BadInput("Expected an http or https address.", e);
        }
    }

    private <T> Optional<T> read(String name, Function<String, T> reader) {
        try {
            return Optional.ofNullable(values.get(name))
                    .map(String::strip)
                    .filter(it -> !it.isEmpty())
                    .map(reader);
        } catch (BadInput e) {
            throw e.in(name);
        }
    }
}
