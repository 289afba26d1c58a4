package org.sigcert.simulator.dss2;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;

/**
 * The procedures of the global call reference. Channels are freed at once, so Rest 2 lasts only while a RESTART is being
 * handled, and T317 has nothing to guard.
 */
final class Restarts {
    private static final int REST_0 = 0;
    private static final int REST_1 = 61;
    private static final int REST_2 = 62;

    private final Uni uni;
    private final Alarm t316;
    private @Nullable RestartScope requested;

    Restarts(Uni uni) {
        this.uni = uni;
        this.t316 = new Alarm(uni);
    }

    boolean request(RestartScope scope) {
        if (requested != null || !scope.exists()) {
            return false;
        }
        requested = scope;
        free(scope);
        Message restart = scope.addTo(new CallReference(CallReference.GLOBAL, true).message(Dss2Message.RESTART));
        t316.sendTwice(Timer.T316, () -> uni.send(restart), this::abandon);
        return true;
    }

    /** Stops waiting for an acknowledgement. */
    void abandon() {
        t316.stop();
        requested = null;
    }

    void receive(CallReference reference, Message message) {
        MessageType type = message.type();
        if (type == Dss2Message.RESTART && !reference.ours()) {
            restart(reference, screen(Dss2Message.RESTART, message));
        } else if (type == Dss2Message.RESTART_ACKNOWLEDGE && reference.ours()) {
            if (requested != null) {
                acknowledged(reference, screen(Dss2Message.RESTART_ACKNOWLEDGE, message));
            }
        } else if (type == Dss2Message.STATUS_ENQUIRY) {
            report(reference, Cause.RESPONSE_TO_ENQUIRY.element());
        } else if (type != Dss2Message.STATUS) {
            report(reference, Cause.INVALID_CALL_REFERENCE.element());
        }
    }

    private void restart(CallReference reference, Screening screening) {
        RestartScope scope = RestartScope.in(screening.usable());
        if (!screening.reaction().proceeds()) {
            screening.report().ifPresent(cause -> report(reference, cause));
        } else if (scope.exists()) {
            screening.report().ifPresent(cause -> uni.send(reference.status(cause, REST_2)));
            free(scope);
            Message acknowledge = reference.message(Dss2Message.RESTART_ACKNOWLEDGE);
            uni.send(
                    uni.has(Fault.BARE_RESTART_ACKNOWLEDGE)
                            ? acknowledge.plus(scope.indicator())
                            : scope.addTo(acknowledge));
        } else if (uni.isTalkative()) {
            report(reference, Cause.NO_SUCH_CHANNEL.element());
        }
    }

    private void acknowledged(CallReference reference, Screening screening) {
        Reaction reaction = screening.reaction();
        // There is no call to clear here, so that instruction ends the procedure.
        if (reaction == Reaction.CLEAR
                || (reaction.proceeds() && RestartScope.in(screening.usable()).equals(requested))) {
            abandon();
        }
        screening.report().ifPresent(cause -> report(reference, cause));
    }

    /** The class decides whether a connection identifier is needed or out of place. */
    private Screening screen(Dss2Message type, Message message) {
        MessageContents contents = MessageContents.of(type);
        contents = switch (RestartScope.classOf(message)) {
            case RestartScope.ALL -> contents;
            case RestartScope.ONE_CHANNEL, RestartScope.ONE_PATH ->
                contents.alsoRequiring(Dss2Element.CONNECTION_IDENTIFIER);
            default -> contents.allowing(List.of(Dss2Element.CONNECTION_IDENTIFIER));
        };
        // An acknowledgement for a path that we never named is no error of coding: it just does not match.
        return new Screening(
                uni,
                message,
                contents,
                element -> type == Dss2Message.RESTART_ACKNOWLEDGE || !namesUnknownPath(element));
    }

    private static boolean namesUnknownPath(Element element) {
        return element.type() == Dss2Element.CONNECTION_IDENTIFIER
                && !Channel.PATHS.contains(ChannelChoice.of(element).channel().vpci());
    }

    private void free(RestartScope scope) {
        uni.calls().stream().filter(scope::covers).forEach(Call::end);
    }

    private void report(CallReference reference, Element cause) {
        uni.send(reference.status(cause, requested == null ? REST_0 : REST_1));
    }
}
