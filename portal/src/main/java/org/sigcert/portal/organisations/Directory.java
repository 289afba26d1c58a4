package org.sigcert.portal.organisations;

import java.util.List;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Organisation;
import org.sigcert.portal.api.Refusal;

/** Who belongs to which organisation. Each method throws a {@link Refusal} if the identity provider is away. */
public interface Directory {
    record Member(String id, String name, String email) {}

    /** Makes the organisation with its first member, who becomes a vendor. */
    void create(Organisation organisation, String founderId);

    List<Member> members(String alias);

    /** False also if the user or the organisation has been disabled or deleted. */
    boolean isEnabledMember(String alias, String userId);

    /** The user also becomes a vendor. Adding a member again does no harm. */
    void add(String alias, String userId);

    void remove(String alias, String userId);

    /** The members, if the caller still is one: an access token names its organisations for some minutes too long. */
    default List<Member> membersFor(Caller caller, String alias) {
        List<Member> members = members(caller.own(alias).alias());
        if (members.stream().noneMatch(it -> it.id().equals(caller.id()))) {
            throw Refusal.notFound("organisation");
        }
        return members;
    }
}
