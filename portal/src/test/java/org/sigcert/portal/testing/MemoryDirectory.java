package org.sigcert.portal.testing;

import io.quarkus.test.Mock;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.sigcert.portal.access.Organisation;
import org.sigcert.portal.organisations.Directory;

/** Stands in for Keycloak's admin API, which the browser tests use for real. */
@Mock
@ApplicationScoped
public class MemoryDirectory implements Directory {
    private static final Map<String, Set<String>> MEMBERS = new ConcurrentHashMap<>();

    static Set<String> of(String alias) {
        return MEMBERS.computeIfAbsent(alias, it -> ConcurrentHashMap.newKeySet());
    }

    @Override
    public void create(Organisation organisation, String founderId) {
        add(organisation.alias(), founderId);
    }

    @Override
    public List<Member> members(String alias) {
        return of(alias).stream()
                .map(it -> new Member(it, "User " + it, it + "@test.invalid"))
                .toList();
    }

    @Override
    public void add(String alias, String userId) {
        of(alias).add(userId);
    }

    @Override
    public void remove(String alias, String userId) {
        of(alias).remove(userId);
    }
}
