package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.sip.SdpFields.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SdpElement;
import org.sigcert.simulator.Read;

/** The quality-of-service preconditions of one stream (RFC 3312). */
final class Preconditions {
    private boolean used;
    private boolean endToEnd;
    private boolean oursMet = true;
    private boolean theirsRequired;
    private String theirs = "none";
    private String theirsWanted = "sendrecv";

    boolean areUsed() {
        return used;
    }

    boolean areTheirsMet() {
        return !theirsRequired || theirs.equals("sendrecv") || theirs.equals(theirsWanted);
    }

    void ours(boolean met) {
        used = true;
        oursMet = met;
    }

    void read(Element media) {
        for (Element attribute : media.all(SdpElement.ATTRIBUTE)) {
            String line = Read.text(attribute, NAME) + " " + Read.text(attribute, VALUE);
            String direction = line.substring(line.lastIndexOf(' ') + 1);
            used |= line.startsWith("des qos ");
            endToEnd |= line.matches("des qos \\w+ e2e \\w+");
            if (line.matches("curr qos (local|e2e) \\w+")) {
                theirs = direction;
            } else if (line.matches("des qos mandatory (local|e2e) \\w+")) {
                theirsRequired = true;
                theirsWanted = direction;
            }
        }
    }

    List<Element> attributes() {
        if (!used) {
            return List.of();
        }
        String type = endToEnd ? "e2e" : "remote";
        List<Element> lines = new ArrayList<>();
        if (!endToEnd) {
            lines.add(attribute("curr", "local " + (oursMet ? "sendrecv" : "none")));
        }
        lines.add(attribute("curr", type + " " + mirrored(theirs)));
        if (!endToEnd) {
            lines.add(attribute("des", "mandatory local sendrecv"));
        }
        lines.add(
                attribute("des", (theirsRequired ? "mandatory " : "optional ") + type + " " + mirrored(theirsWanted)));
        if (!areTheirsMet()) {
            lines.add(attribute("conf", type + " " + mirrored(theirsWanted)));
        }
        return lines;
    }

    private static String mirrored(String direction) {
        return Map.of("send", "recv", "recv", "send").getOrDefault(direction, direction);
    }

    private static Element attribute(String name, String value) {
        return Build.element(SdpElement.ATTRIBUTE, NAME, name).with(VALUE, Value.of("qos " + value));
    }
}
