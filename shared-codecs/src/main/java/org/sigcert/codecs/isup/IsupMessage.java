package org.sigcert.codecs.isup;

import static org.sigcert.codecs.isup.Format.BARE;
import static org.sigcert.codecs.isup.Format.ONLY_OPTIONAL;
import static org.sigcert.codecs.isup.Format.fixed;
import static org.sigcert.codecs.isup.Format.variable;
import static org.sigcert.codecs.isup.IsupParameter.BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTYS_CATEGORY;
import static org.sigcert.codecs.isup.IsupParameter.CAUSE_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CIRCUIT_GROUP_SUPERVISION_TYPE;
import static org.sigcert.codecs.isup.IsupParameter.CIRCUIT_STATE_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.CONTINUITY_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.EVENT_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.FACILITY_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.FORWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.INFORMATION_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.INFORMATION_REQUEST_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.NATURE_OF_CONNECTION_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.RANGE_AND_STATUS;
import static org.sigcert.codecs.isup.IsupParameter.SUBSEQUENT_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.SUSPEND_RESUME_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT;
import static org.sigcert.codecs.isup.IsupParameter.USER_TO_USER_INFORMATION;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.codecs.table.CodeIndex;
import org.sigcert.codecs.table.UnknownMessage;

/** The message types of ITU-T ISUP (Q.763), with their formats. */
public enum IsupMessage implements MessageType {
    IAM(
            0x01,
            fixed(
                            NATURE_OF_CONNECTION_INDICATORS,
                            FORWARD_CALL_INDICATORS,
                            CALLING_PARTYS_CATEGORY,
                            TRANSMISSION_MEDIUM_REQUIREMENT)
                    .andVariable(CALLED_PARTY_NUMBER)
                    .andOptional()),
    SAM(0x02, variable(SUBSEQUENT_NUMBER).andOptional()),
    INR(0x03, fixed(INFORMATION_REQUEST_INDICATORS).andOptional()),
    INF(0x04, fixed(INFORMATION_INDICATORS).andOptional()),
    COT(0x05, fixed(CONTINUITY_INDICATORS)),
    ACM(0x06, fixed(BACKWARD_CALL_INDICATORS).andOptional()),
    CON(0x07, fixed(BACKWARD_CALL_INDICATORS).andOptional()),
    FOT(0x08, ONLY_OPTIONAL),
    ANM(0x09, ONLY_OPTIONAL),
    REL(0x0c, variable(CAUSE_INDICATORS).andOptional()),
    SUS(0x0d, fixed(SUSPEND_RESUME_INDICATORS).andOptional()),
    RES(0x0e, fixed(SUSPEND_RESUME_INDICATORS).andOptional()),
    RLC(0x10, ONLY_OPTIONAL),
    CCR(0x11, BARE),
    RSC(0x12, BARE),
    BLO(0x13, BARE),
    UBL(0x14, BARE),
    BLA(0x15, BARE),
    UBA(0x16, BARE),
    GRS(0x17, variable(RANGE_AND_STATUS)),
    CGB(0x18, groupSupervision()),
    CGU(0x19, groupSupervision()),
    CGBA(0x1a, groupSupervision()),
    CGUA(0x1b, groupSupervision()),
    FAR(0x1f, fixed(FACILITY_INDICATOR).andOptional()),
    FAA(0x20, fixed(FACILITY_INDICATOR).andOptional()),
    FRJ(0x21, fixed(FACILITY_INDICATOR).andVariable(CAUSE_INDICATORS).andOptional()),
    LPA(0x24, BARE),
    /** Its format is that of the message which {@link IsupServiceFields#PASSED_ALONG} names. */
    PAM(0x28, BARE),
    GRA(0x29, variable(RANGE_AND_STATUS)),
    CQM(0x2a, variable(RANGE_AND_STATUS)),
    CQR(0x2b, variable(RANGE_AND_STATUS, CIRCUIT_STATE_INDICATOR)),
    CPG(0x2c, fixed(EVENT_INFORMATION).andOptional()),
    USR(0x2d, variable(USER_TO_USER_INFORMATION).andOptional()),
    UCIC(0x2e, BARE),
    CFN(0x2f, variable(CAUSE_INDICATORS).andOptional()),
    OLM(0x30, BARE),
    NRM(0x32, ONLY_OPTIONAL),
    FAC(0x33, ONLY_OPTIONAL),
    UPT(0x34, ONLY_OPTIONAL),
    UPA(0x35, ONLY_OPTIONAL),
    IDR(0x36, ONLY_OPTIONAL),
    IRS(0x37, ONLY_OPTIONAL),
    SGM(0x38, ONLY_OPTIONAL),
    LOP(0x40, ONLY_OPTIONAL),
    APM(0x41, ONLY_OPTIONAL),
    PRI(0x42, ONLY_OPTIONAL);

    private static final CodeIndex<MessageType> INDEX =
            new CodeIndex<>(List.of(values()), MessageType::code, code -> new UnknownMessage(Isup.CODEC, code));

    private final int code;
    final Format format;

    IsupMessage(int code, Format format) {
        this.code = code;
        this.format = format;
    }

    /** The type with this code, known or not. */
    public static MessageType byCode(int code) {
        return INDEX.get(code);
    }

    /** The parameters that every message of this type carries, in their order on the wire. */
    public List<IsupParameter> mandatory() {
        return Stream.concat(format.fixed().stream(), format.variable().stream())
                .toList();
    }

    public boolean hasOptionalPart() {
        return format.optionalPart();
    }

    @Override
    public Protocol protocol() {
        return Isup.CODEC;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String title() {
        return name();
    }

    private static Format groupSupervision() {
        return fixed(CIRCUIT_GROUP_SUPERVISION_TYPE).andVariable(RANGE_AND_STATUS);
    }
}
