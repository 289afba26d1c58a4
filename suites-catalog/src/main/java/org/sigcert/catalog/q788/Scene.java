package org.sigcert.catalog.q788;

import java.util.Optional;

/**
 * The circumstances that a chart is drawn for.
 *
 * @param onlyIsup92 in a Comb description, the one network that uses ISUP'92 while the others use Q.767
 * @param answeredAtOnce whether the called terminal answers without alerting, which leads to the chart's case with CON
 */
record Scene(Optional<Network> onlyIsup92, boolean answeredAtOnce) {
    static final Scene ISUP92 = new Scene(Optional.empty(), false);

    static Scene comb(Network isup92) {
        return new Scene(Optional.of(isup92), false);
    }

    boolean isComb() {
        return onlyIsup92.isPresent();
    }

    boolean hasIsup92(Network network) {
        return onlyIsup92.map(network::equals).orElse(true);
    }

    Call call(Network from, Network to) {
        return call(1, from, to);
    }

    Call call(int number, Network from, Network to) {
        return call(number, Terminal.calling(from, number), Terminal.called(to, number));
    }

    Call call(int number, Party caller, Party called) {
        return new Call(this, number, caller, called);
    }

    /** A network lacks a service of ISUP'92 because it uses Q.767, or because it is arranged so. */
    Flow lacking(Network network, String service) {
        return Setting.lacking(service).in(network).when(hasIsup92(network));
    }
}
