package org.sigcert.links;

/** How far one layer of a link has come. If it is not up, the detail names the likely cause. */
public record Step(String layer, boolean ok, String detail) {}
