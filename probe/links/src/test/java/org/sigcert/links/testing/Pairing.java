package org.sigcert.links.testing;

import java.util.List;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.LinkProfile;

/** Two ends of one kind of link that should work together. The far end listens. */
public record Pairing(String scheme, String nearOptions, String farOptions) {

    public static List<Pairing> all() {
        return List.of(
                new Pairing("m3ua+tcp", "", ""),
                new Pairing("m3ua+tcp", "role=sgp&rc=4", "role=asp&rc=4&na=1"),
                new Pairing("m3ua+tcp", "role=ipsp", ""),
                new Pairing("m3ua+tcp", "role=ipsp", "role=ipsp"),
                new Pairing("m3ua+tcp", "role=ipsp&exchange=double&rc=1", "role=ipsp&exchange=double&rc=2"),
                new Pairing("m2pa+tcp", "opc=1&dpc=2&ni=2", "opc=2&dpc=1&ni=2"),
                new Pairing("mtp2+udp", "opc=1&dpc=2&ni=2", ""),
                new Pairing("mtp2+udp", "fcs=true", "fcs=true&opc=2&dpc=1&ni=2&proving=normal"),
                new Pairing("iua+tcp", "", ""),
                new Pairing("iua+tcp", "role=sg&access=primary", "role=asp&access=primary&interface=3"),
                new Pairing("lapd+udp", "", ""),
                new Pairing("lapd+udp", "access=primary&fcs=true", "access=primary&fcs=true"));
    }

    private boolean isdn() {
        return scheme.startsWith("lapd") || scheme.startsWith("iua");
    }

    public String near(int port) {
        return scheme + "://127.0.0.1:" + port + "?" + nearOptions;
    }

    public String far(int port) {
        return scheme + "://127.0.0.1:" + port + "?listen=true&" + farOptions;
    }

    public LinkProfile nearProfile() {
        return isdn() ? End.terminals(1) : End.ISUP;
    }

    public LinkProfile farProfile() {
        return isdn() ? End.NETWORK : End.ISUP;
    }

    public Octets message() {
        return isdn() ? End.SETUP : End.IAM;
    }

    public Octets answer() {
        return isdn() ? End.ALERTING : End.RLC;
    }

    public Pairing over(String transport) {
        return new Pairing(scheme.replaceAll("\\+.*", "+" + transport), nearOptions, farOptions);
    }
}
