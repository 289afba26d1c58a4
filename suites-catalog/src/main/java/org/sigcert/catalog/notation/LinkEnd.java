package org.sigcert.catalog.notation;

/** What a link knows of itself once it is up. It comes from the bench and the sockets, never from the answers. */
public enum LinkEnd {
    TRANSPORT("transport", "transport"),
    LOCAL_HOST("localHost", "local host"),
    LOCAL_PORT("localPort", "local port"),
    REMOTE_HOST("remoteHost", "remote host"),
    REMOTE_PORT("remotePort", "remote port"),

    /** Differs each time that a link comes up, so that identifiers made from it were never used before. */
    TOKEN("token", "token");

    private final String key;
    private final String words;

    LinkEnd(String key, String words) {
        this.key = key;
        this.words = words;
    }

    /** Its name in the journal. */
    public String key() {
        return key;
    }

    public Expr.Variable of(String link) {
        return Expr.variable("the " + words + " of the link " + link);
    }
}
