package org.sigcert.simulator.dss2;

import static org.sigcert.codecs.dss2.Dss2Fields.RESTART_CLASS;

import java.util.Optional;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** The channels that a restart concerns: those of a choice, or all if there is none. */
record RestartScope(Optional<ChannelChoice> choice) {
    static final int ONE_CHANNEL = 0;
    static final int ONE_PATH = 1;
    static final int ALL = 2;

    static RestartScope of(int restartClass, Channel channel) {
        boolean path = restartClass == ONE_PATH;
        ChannelChoice choice = new ChannelChoice(false, path, path ? new Channel(channel.vpci(), 0) : channel);
        return new RestartScope(Optional.of(choice).filter(it -> restartClass != ALL));
    }

    static RestartScope in(Message message) {
        return ChannelChoice.in(message)
                .map(it -> of(classOf(message), it.channel()))
                .orElse(new RestartScope(Optional.empty()));
    }

    static int classOf(Message message) {
        return Fields.number(message, Dss2Element.RESTART_INDICATOR, RESTART_CLASS);
    }

    /** The signalling channel is none of those that can be restarted. */
    boolean exists() {
        return choice.map(it -> it.anyVci()
                        ? Channel.PATHS.contains(it.channel().vpci())
                        : it.channel().exists())
                .orElse(true);
    }

    boolean covers(Call call) {
        return choice.map(it -> call.uses(it::covers)).orElse(true);
    }

    Element indicator() {
        int restartClass =
                choice.map(it -> it.anyVci() ? ONE_PATH : ONE_CHANNEL).orElse(ALL);
        return Element.of(Dss2Element.RESTART_INDICATOR).with(RESTART_CLASS, restartClass);
    }

    Message addTo(Message message) {
        return choice.map(it -> message.plus(it.element())).orElse(message).plus(indicator());
    }
}
