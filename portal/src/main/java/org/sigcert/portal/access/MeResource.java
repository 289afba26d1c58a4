package org.sigcert.portal.access;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sigcert.portal.startup.Settings;

/** Tells the front end who is signed in. */
@Path("/me")
public class MeResource {
    private final Caller caller;
    private final Settings settings;

    MeResource(Caller caller, Settings settings) {
        this.caller = caller;
        this.settings = settings;
    }

    public record Me(
            String username,
            String name,
            List<String> roles,
            List<Organisation> organisations,
            String lab,
            boolean demo) {}

    @GET
    @Authenticated
    public Me getMe() {
        List<String> roles = Stream.of(Roles.VENDOR, Roles.STAFF, Roles.AUDITOR)
                .filter(caller::has)
                .toList();
        return new Me(
                caller.username(), caller.name(), roles, caller.organisations(), settings.labName(), settings.demo());
    }
}
