package org.sigcert.codecs.sigtran;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pdu.Parsed;
import org.sigcert.codecs.pdu.Unsigned;

/** A message of M3UA, M2UA or IUA: a class, a type and tagged parameters. Unknown ones are kept. */
public record SigtranMessage(int messageClass, int type, List<Parameter> parameters) {
    private static final int PARAMETER_HEADER = 4;

    public record Parameter(int tag, Octets value) {}

    public SigtranMessage {
        parameters = List.copyOf(parameters);
    }

    public static SigtranMessage of(Kind kind) {
        return new SigtranMessage(kind.messageClass(), kind.type(), List.of());
    }

    public Optional<Kind> kind() {
        return Stream.of(Kind.values())
                .filter(kind -> kind.messageClass() == messageClass && kind.type() == type)
                .findFirst();
    }

    public SigtranMessage with(int tag, Octets value) {
        List<Parameter> more = new ArrayList<>(parameters);
        more.add(new Parameter(tag, value));
        return new SigtranMessage(messageClass, type, more);
    }

    public SigtranMessage with(int tag, long number) {
        return with(tag, Unsigned.write(number, 4));
    }

    public SigtranMessage with(int tag, Optional<Long> number) {
        return number.map(present -> with(tag, present)).orElse(this);
    }

    public Optional<Octets> get(int tag) {
        for (Parameter parameter : parameters) {
            if (parameter.tag() == tag) {
                return Optional.of(parameter.value());
            }
        }
        return Optional.empty();
    }

    /** A parameter as 32-bit numbers; none if it is absent. */
    public List<Long> numbers(int tag) {
        Octets value = get(tag).orElse(Octets.EMPTY);
        return IntStream.range(0, value.length() / 4)
                .mapToObj(index -> Unsigned.read(value, 4 * index, 4))
                .toList();
    }

    public Optional<Long> number(int tag) {
        return numbers(tag).stream().findFirst();
    }

    public static Parsed<SigtranMessage> decode(Octets message) {
        return CommonHeader.<SigtranMessage>fault(message).orElseGet(() -> decodeParameters(message));
    }

    private static Parsed<SigtranMessage> decodeParameters(Octets message) {
        Octets body = CommonHeader.body(message);
        List<Parameter> parameters = new ArrayList<>();
        int at = 0;
        while (at < body.length()) {
            int left = body.length() - at;
            int length = left < PARAMETER_HEADER ? 0 : (int) Unsigned.read(body, at + 2, 2);
            if (length < PARAMETER_HEADER || length > left) {
                return new Parsed.Invalid<>(CommonHeader.LENGTH + at, "a parameter's length does not fit the message");
            }
            parameters.add(
                    new Parameter((int) Unsigned.read(body, at, 2), body.slice(at + PARAMETER_HEADER, at + length)));
            at += (int) CommonHeader.padded(length);
        }
        return new Parsed.Valid<>(new SigtranMessage(message.at(2), message.at(3), parameters));
    }

    public Octets encode() {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (Parameter parameter : parameters) {
            int length = PARAMETER_HEADER + parameter.value().length();
            body.writeBytes(Unsigned.write(parameter.tag(), 2).toByteArray());
            body.writeBytes(Unsigned.write(length, 2).toByteArray());
            body.writeBytes(parameter.value().toByteArray());
            body.writeBytes(new byte[(int) CommonHeader.padded(length) - length]);
        }
        return CommonHeader.prepend(messageClass, type, Octets.copyOf(body.toByteArray()));
    }
}
