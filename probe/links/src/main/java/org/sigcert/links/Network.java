package org.sigcert.links;

/** Where links are opened: real sockets, or memory under a virtual clock. Use it from its scheduler's thread. */
public interface Network {
    Scheduler scheduler();

    /**
     * Starts bringing a link up, and keeps it up until it is closed. The listener is never called from within a call to
     * this method or to the link.
     *
     * @param address {@code LAYER+TRANSPORT://HOST:PORT?OPTIONS}
     * @throws IllegalArgumentException if the address is wrong, naming the cause
     */
    Link open(String address, LinkProfile profile, LinkListener listener);

    /** Hands a task from any other thread to the scheduler's thread. */
    void execute(Runnable task);
}
