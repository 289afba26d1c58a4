package org.sigcert.links.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Osmocom's transfer point between two point codes, for a {@link UserModeLinux} guest. Each has an ASP whose routing
 * context is its point code. It ends with the guest.
 */
public final class OsmoStp {
    private static final int PORT = 2905;
    private static final int FIRST_ASP_PORT = 3000;

    private final List<Integer> pointCodes;

    private OsmoStp(List<Integer> pointCodes) {
        this.pointCodes = pointCodes;
    }

    /** Links need not wait for it: they keep trying until it listens. */
    public static OsmoStp start(Path folder, int pointCode, int otherPointCode) throws IOException {
        OsmoStp stp = new OsmoStp(List.of(pointCode, otherPointCode));
        Path configuration = Files.writeString(folder.resolve("osmo-stp.cfg"), stp.configuration());
        new ProcessBuilder("osmo-stp", "-c", configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("osmo-stp.log").toFile())
                .start();
        return stp;
    }

    /** The link address of the ASP that has a point code. */
    public String address(int pointCode) {
        return "m3ua+sctp://127.0.0.1:" + PORT + "?local=127.0.0.1:" + port(pointCode) + "&rc=" + pointCode;
    }

    private int port(int pointCode) {
        return FIRST_ASP_PORT + pointCodes.indexOf(pointCode);
    }

    private String configuration() {
        return "log stderr\n logging color 0\n logging level set-all info\nline vty\n bind 127.0.0.1\ncs7 instance 0\n"
                + each("""
                         asp asp%1$d %2$d %4$d m3ua
                          local-ip 127.0.0.1
                          remote-ip 127.0.0.1
                          role sg
                          sctp-role server
                         as as%1$d m3ua
                          asp asp%1$d
                          routing-key %1$d %3$s
                        """)
                + " route-table system\n"
                + each("  update route %3$s 7.255.7 linkset as%1$d\n")
                + " listen m3ua " + PORT + "\n  local-ip 127.0.0.1\n";
    }

    private String each(String template) {
        return pointCodes.stream()
                .map(code -> template.formatted(
                        code, port(code), (code >> 11) + "." + ((code >> 3) & 255) + "." + (code & 7), PORT))
                .collect(Collectors.joining());
    }
}
