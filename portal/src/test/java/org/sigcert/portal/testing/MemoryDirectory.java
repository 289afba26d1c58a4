package org.sigcert.portal.testing;

import io.quarkus.test.Mock;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.sigcert.portal.access.Organisation;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.organisations.Directory;

/** Stands in for Keycloak's admin API, which the browser tests use for real. */
@Mock
@ApplicationScoped
public class MemoryDirectory implements Directory {
    private static final Map<String, Set<String>> MEMBERS = new ConcurrentHashMap<>();

    /** Organisations whose users have all been disabled. */
    public static final Set<String> DISABLED = ConcurrentHashMap.newKeySet();

    /** Organisations about which the directory gives no answer. */
    public static final Set<String> UNREACHABLE = ConcurrentHashMap.newKeySet();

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
    public boolean isEnabledMember(String alias, String userId) {
        if (UNREACHABLE.contains(alias)) {
            throw Refusal.unavailable("The sign-in service did not do it.");
        }
        return of(alias).contains(userId) && !DISABLED.contains(alias);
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
