package org.sigcert.portal.tokens;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import org.sigcert.portal.organisations.Directory;

/** A token works only while its maker could sign in and act for the organisation. */
@ApplicationScoped
class Creators {
    private record Membership(String alias, String userId) {}

    private final Directory directory;

    /** A script calls often, and Keycloak need not be asked each time. */
    private final Cache<Membership, Boolean> lately = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(1))
            .maximumSize(10_000)
            .build();

    Creators(Directory directory) {
        this.directory = directory;
    }

    boolean mayStillAct(String alias, String userId) {
        return lately.get(new Membership(alias, userId), it -> directory.isEnabledMember(alias, userId));
    }
}
