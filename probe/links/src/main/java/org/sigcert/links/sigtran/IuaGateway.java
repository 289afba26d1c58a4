package org.sigcert.links.sigtran;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sigtran.Kind;
import org.sigcert.codecs.sigtran.SigtranMessage;
import org.sigcert.codecs.sigtran.Tag;
import org.sigcert.links.Indication;
import org.sigcert.links.Step;
import org.sigcert.links.layer.Access;
import org.sigcert.links.layer.LayerContext;

/** IUA's gateway. There is no line behind it, so its data links are established and released at a word. */
final class IuaGateway extends Iua {
    private final Set<Integer> established = new TreeSet<>();

    IuaGateway(AspSettings settings, Access access, LayerContext context) {
        super(settings, access, context);
    }

    @Override
    Set<Kind> inbound() {
        return EnumSet.of(
                Kind.DATA_REQUEST,
                Kind.UNIT_DATA_REQUEST,
                Kind.ESTABLISH_REQUEST,
                Kind.RELEASE_REQUEST,
                Kind.TEI_STATUS_REQUEST,
                Kind.TEI_QUERY_REQUEST);
    }

    @Override
    Kind unitData() {
        return Kind.UNIT_DATA_INDICATION;
    }

    @Override
    void activated() {
        // A multipoint network cannot know of a terminal until it speaks. Elsewhere the ASP establishes.
        if (access.multipoint()) {
            for (int tei : teis) {
                writeTeiStatus(Kind.TEI_STATUS_INDICATION, tei);
                established.add(tei);
                write(about(Kind.ESTABLISH_INDICATION, tei));
                indicate(tei, Indication.ESTABLISHED);
            }
        }
        context.up();
    }

    @Override
    void deactivated() {
        established.forEach(tei -> indicate(tei, Indication.RELEASED));
        established.clear();
    }

    @Override
    void handle(Kind kind, int tei, SigtranMessage message) {
        switch (kind) {
            case DATA_REQUEST -> {
                if (established.add(tei)) {
                    indicate(tei, Indication.ESTABLISHED);
                }
                deliver(tei, message);
            }
            case ESTABLISH_REQUEST -> {
                established.add(tei);
                write(about(Kind.ESTABLISH_CONFIRM, tei));
                indicate(tei, Indication.ESTABLISHED);
            }
            case RELEASE_REQUEST -> {
                write(about(Kind.RELEASE_CONFIRM, tei));
                if (established.remove(tei)) {
                    indicate(tei, Indication.RELEASED);
                }
            }
            case TEI_STATUS_REQUEST -> writeTeiStatus(Kind.TEI_STATUS_CONFIRM, tei);
            default -> assigned().forEach(each -> writeTeiStatus(Kind.TEI_STATUS_INDICATION, each));
        }
    }

    private Collection<Integer> assigned() {
        return access.endpointsAreTeis() ? established : teis;
    }

    private void writeTeiStatus(Kind kind, int tei) {
        write(about(kind, tei).with(Tag.TEI_STATUS, assigned().contains(tei) ? TEI_ASSIGNED : TEI_UNASSIGNED));
    }

    @Override
    void sendOn(int tei, Octets message) {
        if (!established.contains(tei)) {
            establishOn(tei);
        }
        writeData(Kind.DATA_INDICATION, tei, message);
        indicate(tei, Indication.DELIVERED);
    }

    @Override
    void establishOn(int tei) {
        established.add(tei);
        write(about(Kind.ESTABLISH_INDICATION, tei));
        indicate(tei, Indication.ESTABLISH_CONFIRMED);
    }

    @Override
    void releaseOn(int tei) {
        if (established.remove(tei)) {
            write(about(Kind.RELEASE_INDICATION, tei).with(Tag.RELEASE_REASON, RELEASE_FOR_OTHER_REASON));
        }
        indicate(tei, Indication.RELEASE_CONFIRMED);
    }

    @Override
    public List<Step> steps() {
        return List.of(asp.step());
    }
}
