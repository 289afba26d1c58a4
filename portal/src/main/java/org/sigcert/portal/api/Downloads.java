package org.sigcert.portal.api;

import jakarta.ws.rs.core.Response;

/** Files that the portal hands out. */
public final class Downloads {
    private Downloads() {}

    /** @param name one that the portal chose, never a user's text */
    public static Response attachment(String name, String mediaType, byte[] contents) {
        return Response.ok(contents, mediaType)
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .build();
    }
}
