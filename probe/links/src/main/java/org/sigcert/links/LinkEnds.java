package org.sigcert.links;

import org.sigcert.links.address.HostPort;
import org.sigcert.links.address.Transport;

/**
 * The two ends of a link's present connection, with numeric hosts.
 *
 * @param token differs from one connection to the next, for making identifiers that the peer has not seen before
 */
public record LinkEnds(Transport transport, HostPort local, HostPort remote, String token) {}
