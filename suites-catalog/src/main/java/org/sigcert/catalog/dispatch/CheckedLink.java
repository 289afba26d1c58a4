package org.sigcert.catalog.dispatch;

import java.util.List;

/**
 * How far one link of a bench came up. The last step of a failed check names the likely cause.
 */
public record CheckedLink(String name, String address, boolean ok, List<CheckedLayer> steps) {
    public record CheckedLayer(String layer, boolean ok, String detail) {}
}
