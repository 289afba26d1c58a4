package org.sigcert.certificates.signing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.Signature;
import java.security.UnrecoverableKeyException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.forms.BadInput;

/**
 * A private key with its certificate chain, its own certificate first.
 *
 * @param token the provider that must do the signing, for a key that never leaves its token
 */
record SigningKey(PrivateKey privateKey, List<X509Certificate> chain, Optional<Provider> token) {
    SigningKey(PrivateKey privateKey, List<X509Certificate> chain) {
        this(privateKey, chain, Optional.empty());
    }

    /** @param label may be empty if the store holds one key */
    static SigningKey in(KeyStore store, String storeName, String label, String password)
            throws GeneralSecurityException {
        List<String> keys = new ArrayList<>();
        for (String alias : Collections.list(store.aliases())) {
            if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)
                    && (label.isEmpty() || label.equals(alias))) {
                keys.add(alias);
            }
        }
        if (keys.size() != 1) {
            throw new BadInput(storeName + " must hold one key with its certificate"
                    + (label.isEmpty() ? "" : " under the label " + label) + ", but holds " + keys.size() + ".");
        }
        return new SigningKey(
                (PrivateKey) store.getKey(keys.get(0), password.toCharArray()),
                Stream.of(store.getCertificateChain(keys.get(0)))
                        .map(X509Certificate.class::cast)
                        .toList());
    }

    SigningKey heldBy(Provider provider) {
        return new SigningKey(privateKey, chain, Optional.of(provider));
    }

    byte[] sign(byte[] data, String algorithm) throws GeneralSecurityException {
        Signature signature =
                token.isPresent() ? Signature.getInstance(algorithm, token.get()) : Signature.getInstance(algorithm);
        signature.initSign(privateKey);
        signature.update(data);
        return signature.sign();
    }

    static SigningKey load(Path pkcs12, String password) {
        try (InputStream in = Files.newInputStream(pkcs12)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, password.toCharArray());
            return in(store, pkcs12.toString(), "", password);
        } catch (NoSuchFileException e) {
            throw new BadInput(pkcs12 + " does not exist.", e);
        } catch (IOException | GeneralSecurityException e) {
            boolean locked =
                    e instanceof UnrecoverableKeyException || e.getCause() instanceof UnrecoverableKeyException;
            throw new BadInput(
                    locked ? "The password does not open " + pkcs12 + "." : pkcs12 + " is not a readable PKCS#12 file.",
                    e);
        }
    }

    byte[] toPkcs12(String password) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry("key", privateKey, password.toCharArray(), chain.toArray(X509Certificate[]::new));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        store.store(out, password.toCharArray());
        return out.toByteArray();
    }

    X509Certificate certificate() {
        return chain.get(0);
    }

    X509Certificate topmost() {
        return chain.get(chain.size() - 1);
    }

    boolean isDemo() {
        return chain.stream().anyMatch(DemoAuthority::issued);
    }

    /** Refuses a key whose certificate is not valid at that time. */
    SigningKey validAt(Instant now) {
        Instant from = certificate().getNotBefore().toInstant();
        Instant to = certificate().getNotAfter().toInstant();
        if (now.isBefore(from) || now.isAfter(to)) {
            throw new BadInput("The certificate of " + certificate().getSubjectX500Principal() + " is valid only from "
                    + from + " to " + to + ".");
        }
        return this;
    }

    /** Keeps the private key out of logs. */
    @Override
    public String toString() {
        return certificate().getSubjectX500Principal().getName();
    }
}
