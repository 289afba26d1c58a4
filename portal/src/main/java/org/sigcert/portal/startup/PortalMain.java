package org.sigcert.portal.startup;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.Optional;
import org.sigcert.forms.BadInput;

/** Starts the portal, or says in one sentence why not. */
@QuarkusMain
public final class PortalMain {
    private static final int BAD_SETTINGS = 2;

    public static void main(String... arguments) {
        Settings settings = new Settings(name -> Optional.ofNullable(System.getenv(name)));
        try {
            new Preflight(settings).check();
        } catch (BadInput e) {
            System.err.println(e.getMessage());
            System.exit(BAD_SETTINGS);
        }
        new Transport(settings).quarkusSettings().forEach(System::setProperty);
        Quarkus.run(arguments);
    }
}
