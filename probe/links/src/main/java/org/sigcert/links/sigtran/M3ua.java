package org.sigcert.links.sigtran;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sigcert.codecs.m3ua.ProtocolData;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.mtp3.Mtp3Message;
import org.sigcert.codecs.pdu.Unsigned;
import org.sigcert.codecs.sigtran.Kind;
import org.sigcert.codecs.sigtran.SigtranMessage;
import org.sigcert.codecs.sigtran.Tag;
import org.sigcert.links.Indication;
import org.sigcert.links.Step;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.address.LinkOptions;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;
import org.sigcert.links.layer.Trunk;

/** M3UA (RFC 4666) as ASP, IPSP or SGP: transfer, and the state of the far point code. */
final class M3ua extends Trunk {
    private static final long POINT_CODE_MASK = 0xffffff;

    record Settings(
            AspSettings asp, Optional<Long> appearance, Optional<Integer> opc, Optional<Integer> dpc, boolean audit) {
        static Settings of(LinkAddress address) {
            LinkOptions options = address.options();
            return new Settings(
                    AspSettings.m3ua(address),
                    options.whole("na", 0, AspSettings.LARGEST),
                    options.pointCode("opc"),
                    options.pointCode("dpc"),
                    options.flag("audit"));
        }
    }

    private final Settings settings;
    private final Asp asp;
    private final Alarm audit;
    private boolean auditing;
    private boolean confirmed;

    M3ua(Settings settings, LayerContext context) {
        super(context);
        this.settings = settings;
        this.asp = new Asp(settings.asp(), context, new Traffic());
        this.audit = new Alarm(context.scheduler(), this::auditDue);
    }

    @Override
    public void start() {
        asp.start();
    }

    @Override
    public void stop() {
        asp.stop();
    }

    @Override
    public void read(Octets pdu) {
        asp.read(pdu);
    }

    @Override
    protected void transfer(Mtp3Message message) {
        Octets data = ProtocolData.of(message).encode();
        context.write(
                1 + message.sls(),
                addressed(Kind.DATA).with(Tag.M3UA_PROTOCOL_DATA, data).encode());
        context.indicate(0, Indication.DELIVERED);
    }

    private SigtranMessage addressed(Kind kind) {
        return SigtranMessage.of(kind)
                .with(Tag.NETWORK_APPEARANCE, settings.appearance())
                .with(Tag.ROUTING_CONTEXT, asp.key());
    }

    @Override
    public List<Step> steps() {
        if (obstacle().isPresent()) {
            return List.of(asp.step(), new Step("route", false, obstacle().get()));
        }
        if (!auditsAtStart()) {
            return List.of(asp.step());
        }
        String pointCode = "point code " + settings.dpc().orElseThrow();
        String detail = confirmed ? pointCode + " is available" : "the far end has not said if it reaches " + pointCode;
        return List.of(asp.step(), new Step("route", !auditing, detail));
    }

    private boolean canAudit() {
        return settings.dpc().isPresent() && !settings.asp().accepts();
    }

    private boolean auditsAtStart() {
        return settings.audit() && canAudit();
    }

    private void askForRoute() {
        asp.write(addressed(Kind.DAUD)
                .with(Tag.AFFECTED_POINT_CODE, settings.dpc().orElseThrow()));
        audit.start(Asp.T_ACK);
    }

    private void auditDue() {
        if (auditing) {
            endAudit();
        } else if (obstacle().isPresent() && canAudit()) {
            askForRoute();
        }
    }

    private void endAudit() {
        if (auditing) {
            auditing = false;
            enterService();
        }
    }

    private void onData(SigtranMessage message) {
        Optional<Long> appearance = message.number(Tag.NETWORK_APPEARANCE);
        if (appearance.isPresent() && settings.appearance().isPresent() && !appearance.equals(settings.appearance())) {
            asp.refuse(
                    ErrorCode.INVALID_NETWORK_APPEARANCE.message().with(Tag.NETWORK_APPEARANCE, appearance),
                    "the far end uses network appearance " + appearance.get() + ", but the option na is "
                            + settings.appearance().get());
            return;
        }
        Consumer<String> unusable = fault ->
                asp.refuse(ErrorCode.INVALID_PARAMETER_VALUE.message(), "the far end sent unusable DATA: " + fault);
        ProtocolData.decode(message.get(Tag.M3UA_PROTOCOL_DATA).orElse(Octets.EMPTY))
                .match(data -> data.toItu().match(this::deliver, unusable), unusable);
    }

    private void deliver(Mtp3Message message) {
        if (message.forUserPart()) {
            distribute(message);
        }
    }

    @Override
    protected void refuseUserPart(Mtp3Message message) {
        if (settings.asp().gateway()) {
            asp.write(addressed(Kind.DUPU)
                    .with(Tag.AFFECTED_POINT_CODE, message.dpc())
                    .with(Tag.USER_CAUSE, UNEQUIPPED << 16 | message.si()));
        }
    }

    /** An affected point code is a mask in the first octet, which counts the low bits to ignore, and then the code. */
    private static boolean covers(long affected, Optional<Integer> pointCode) {
        int ignored = (int) Math.min(affected >> 24, 24);
        return pointCode.isEmpty() || ((affected & POINT_CODE_MASK) ^ pointCode.get()) >> ignored == 0;
    }

    private void onAudit(SigtranMessage message) {
        Map<Boolean, List<Long>> ours = message.numbers(Tag.AFFECTED_POINT_CODE).stream()
                .collect(Collectors.partitioningBy(affected -> covers(affected, settings.opc())));
        ours.forEach((reachable, codes) -> {
            if (!codes.isEmpty()) {
                ByteArrayOutputStream list = new ByteArrayOutputStream();
                codes.forEach(code -> list.writeBytes(Unsigned.write(code, 4).toByteArray()));
                asp.write(addressed(reachable ? Kind.DAVA : Kind.DUNA)
                        .with(Tag.AFFECTED_POINT_CODE, Octets.copyOf(list.toByteArray())));
            }
        });
    }

    private void onDestinationState(Kind kind, SigtranMessage message) {
        message.numbers(Tag.AFFECTED_POINT_CODE).stream()
                .filter(affected -> covers(affected, settings.dpc()))
                .findFirst()
                .ifPresent(affected -> {
                    long pointCode = settings.dpc().map(Integer::longValue).orElse(affected & POINT_CODE_MASK);
                    if (kind == Kind.DUNA) {
                        prohibit(pointCode, "DUNA");
                        audit.start(Asp.T_ACK);
                    } else if (kind == Kind.DUPU) {
                        userPartUnavailable(
                                pointCode,
                                message.number(Tag.USER_CAUSE).orElse(0L).intValue() & 0xffff,
                                "DUPU");
                    } else {
                        confirmed = true;
                        allow();
                    }
                    endAudit();
                });
    }

    private final class Traffic implements Asp.Traffic {
        @Override
        public void activated() {
            auditing = auditsAtStart();
            if (auditing) {
                askForRoute();
            } else {
                enterService();
            }
        }

        @Override
        public void deactivated() {
            auditing = false;
            confirmed = false;
            audit.stop();
            leaveService();
        }

        @Override
        public boolean handle(Kind kind, SigtranMessage message) {
            switch (kind) {
                case DATA -> {
                    if (asp.admits(message)) {
                        onData(message);
                    }
                }
                case DAUD -> onAudit(message);
                case DUNA, DAVA, DRST, DUPU -> onDestinationState(kind, message);
                case SCON -> {} // A test sends too little to throttle.
                default -> {
                    return false;
                }
            }
            return true;
        }

        @Override
        public boolean absorbs(SigtranMessage error) {
            boolean noAudit = ErrorCode.UNSUPPORTED_MESSAGE_CLASS.isIn(error)
                    || ErrorCode.UNSUPPORTED_MESSAGE_TYPE.isIn(error)
                    || ErrorCode.UNEXPECTED_MESSAGE.isIn(error)
                    || ErrorCode.DESTINATION_STATUS_UNKNOWN.isIn(error);
            boolean absorbed = noAudit && (auditing || obstacle().isPresent());
            if (absorbed) {
                endAudit();
            }
            return absorbed;
        }
    }
}
