package org.sigcert.agent.run;

import java.util.HashMap;
import java.util.Map;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.forms.Answers;
import org.sigcert.links.LinkProfile;

/** Says what a suite needs of a link in the links' own terms. */
public final class LinkProfiles {
    private LinkProfiles() {}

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
