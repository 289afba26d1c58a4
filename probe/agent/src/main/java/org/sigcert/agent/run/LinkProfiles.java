package org.sigcert.agent.run;

import java.util.HashMap;
import java.util.Map;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.LinkEnd;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.forms.Answers;
import org.sigcert.links.LinkEnds;
import org.sigcert.links.LinkProfile;

/** Says what a suite needs of a link in the links' own terms. */
public final class LinkProfiles {
    private LinkProfiles() {}

    /** The other way round: what a link knows of itself, in the notation's terms. */
    static Map<LinkEnd, String> of(LinkEnds ends) {
        return Map.of(
                LinkEnd.TRANSPORT, ends.transport().toString(),
                LinkEnd.LOCAL_HOST, ends.local().host(),
                LinkEnd.LOCAL_PORT, Integer.toString(ends.local().port()),
                LinkEnd.REMOTE_HOST, ends.remote().host(),
                LinkEnd.REMOTE_PORT, Integer.toString(ends.remote().port()),
                LinkEnd.TOKEN, ends.token());
    }

    /** A default that depends on an unanswered item is left out. */
    public static LinkProfile of(LinkNeed need, Answers answers) {
        Bindings bindings = Bindings.of(answers, 0);
        Map<String, String> defaults = new HashMap<>();
        need.defaults()
                .forEach(it ->
                        bindings.find(it.value()).ifPresent(value -> defaults.put(it.option(), value.toString())));
        return new LinkProfile(
                need.protocol().id(), LinkProfile.Side.valueOf(need.side().name()), need.endpoints(), defaults);
    }
}
