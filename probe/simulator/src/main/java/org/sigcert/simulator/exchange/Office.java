package org.sigcert.simulator.exchange;

/**
 * An exchange as its neighbours know it.
 *
 * @param country empty for a national exchange. One with a country code is a whole network, gateway included.
 */
record Office(String name, int pointCode, int networkIndicator, String country) {
    boolean isGateway() {
        return !country.isEmpty();
    }
}
