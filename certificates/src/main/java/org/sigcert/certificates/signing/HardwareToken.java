package org.sigcert.certificates.signing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Provider;
import java.security.ProviderException;
import java.security.Security;
import java.security.UnrecoverableKeyException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sigcert.forms.BadInput;

/**
 * A PKCS#11 token, through the JDK's provider.
 *
 * @param slot its slot's id, or empty for the library's first slot
 */
record HardwareToken(Path library, String slot) {
    /** A provider holds sessions open, so each token gets one. */
    private static final Map<HardwareToken, Provider> PROVIDERS = new ConcurrentHashMap<>();

    HardwareToken {
        if (!Files.isRegularFile(library)) {
            throw new BadInput(library + " does not exist.");
        }
    }

    /** @param label may be empty if the token holds one key */
    SigningKey key(String pin, String label) {
        try {
            Provider provider = provider();
            KeyStore store = KeyStore.getInstance("PKCS11", provider);
            store.load(null, pin.toCharArray());
            return SigningKey.in(store, "The token", label, pin).heldBy(provider);
        } catch (IOException | GeneralSecurityException | ProviderException e) {
            // A token that comes back is opened anew.
            PROVIDERS.remove(this);
            throw new BadInput(
                    e.getCause() instanceof UnrecoverableKeyException
                            ? "The PIN does not open the token."
                            : "The token of " + library + " cannot be used ("
                                    + rootOf(e).getMessage() + ").",
                    e);
        }
    }

    Provider provider() {
        return PROVIDERS.computeIfAbsent(this, token -> {
            String path =
                    library.toAbsolutePath().toString().replace("\\", "\\\\").replace("\"", "\\\"");
            return Security.getProvider("SunPKCS11")
                    .configure("--name = sigcert\nlibrary = \"" + path + "\"\n"
                            + (slot.isEmpty() ? "slotListIndex = 0" : "slot = " + slot));
        });
    }

    private static Throwable rootOf(Throwable failure) {
        return failure.getCause() == null ? failure : rootOf(failure.getCause());
    }
}
