package org.sigcert.codecs.capture;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.BadCapture;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.codecs.testing.Wire;

class CaptureFuzzTest extends FuzzTarget {
    @Override
    protected List<Octets> seeds() {
        Stream<UnaryOperator<Built>> captures = Stream.of(
                Encapsulations::networkLayers,
                Encapsulations::sctpChunks,
                Encapsulations::adaptations,
                Encapsulations::tcpSegments,
                Encapsulations::sipAndBicc,
                Encapsulations::lines,
                Encapsulations::checkedUnits);
        return Stream.concat(
                        captures.map(capture -> capture.apply(new Built()).octets()),
                        Stream.of(Wire.join(Wire.pcapHeader(141), Wire.pcapRecord(1, Built.mtp3(Built.iam(1))))))
                .toList();
    }

    @Override
    protected int tries() {
        return 6000;
    }

    @Override
    protected boolean accepts(Octets input) {
        try {
            CaptureReader.read(
                    new ByteArrayInputStream(input.toByteArray()),
                    message -> assertNotNull(Summary.of(message).message()),
                    warning -> assertNotNull(warning.cause()));
            return true;
        } catch (BadCapture refused) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
