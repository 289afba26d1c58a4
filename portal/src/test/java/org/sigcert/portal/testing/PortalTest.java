package org.sigcert.portal.testing;

import io.quarkus.test.common.QuarkusTestResource;
import org.junit.jupiter.api.AfterEach;

/** The base of every test that needs the portal. They share one start, and keep apart by having their own data. */
@QuarkusTestResource(Lab.class)
public abstract class PortalTest {
    protected final Scene scene = new Scene();

    @AfterEach
    void hangUp() {
        scene.close();
    }
}
