package org.sigcert.codecs.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.codecs.isup.IsupFields.CIC;
import static org.sigcert.codecs.isup.IsupFields.CIC_SPARE;
import static org.sigcert.codecs.isup.IsupFields.DPC;
import static org.sigcert.codecs.isup.IsupFields.HOP_COUNT;
import static org.sigcert.codecs.isup.IsupFields.NETWORK_INDICATOR;
import static org.sigcert.codecs.isup.IsupFields.OPC;
import static org.sigcert.codecs.isup.IsupFields.SIO_SPARE;
import static org.sigcert.codecs.isup.IsupFields.SLS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngWriter;
import org.sigcert.codecs.table.TableElement;
import org.sigcert.codecs.testing.Tshark;

class IsupAgreesWithTsharkTest {
    private static final Map<String, String> TSHARK_NAMES = Map.of(
            "UBA",
            "UBLA",
            "USR",
            "UUI",
            "IRS",
            "IDS",
            "optional backward call indicators",
            "backward call indicators",
            "continuity indicators",
            "continuity request",
            "CCNR possible indicator",
            "not used",
            "generic reference",
            "not used");

    private final Random random = new Random(763);
    private final CrossCheck check = new CrossCheck();
    private final List<Specimen> specimens = IsupSpecimens.all();

    @TempDir
    Path directory;

    @Test
    void everyParameterHasASpecimen() {
        List<TableElement> covered = new ArrayList<>(List.of(
                IsupParameter.ACCESS_TRANSPORT,
                IsupParameter.APPLICATION_TRANSPORT,
                IsupParameter.PARAMETER_COMPATIBILITY_INFORMATION));
        specimens.forEach(specimen -> covered.add(specimen.type));
        assertThat(covered).containsAll(List.of(IsupParameter.values()));
    }

    @Test
    void onTheFieldsOfEveryParameter() throws IOException {
        for (int round = 0; round < CrossCheck.ROUNDS; round++) {
            for (Specimen specimen : specimens) {
                Element element = specimen.element(random);
                check.add(Message.of(IsupMessage.ANM).plus(element), specimen.expected(element.values()));
            }
            addNested(IsupParameter.ACCESS_TRANSPORT, Dss1Specimens.progress());
            addNested(IsupParameter.PARAMETER_COMPATIBILITY_INFORMATION, IsupSpecimens.compatibilityEntry());
        }
        check.verify(directory);
    }

    @Test
    void onTheHeaderAndFormatOfEveryMessage() throws IOException {
        Specimen header = Specimen.header()
                .any(NETWORK_INDICATOR, "mtp3.network_indicator")
                .any(SIO_SPARE, "mtp3.spare")
                .any(DPC, "mtp3.dpc")
                .any(OPC, "mtp3.opc")
                .any(SLS, "mtp3.sls")
                .any(CIC, "isup.cic")
                .unseen(CIC_SPARE);
        for (IsupMessage type : IsupMessage.values()) {
            Message message = new Message(type, header.fill(random), List.of());
            Map<String, List<Value>> expected = header.expected(message.values());
            for (IsupParameter parameter : type.mandatory()) {
                Specimen specimen = specimens.stream()
                        .filter(it -> it.type == parameter)
                        .findFirst()
                        .orElseThrow();
                Element element = specimen.element(random);
                message = message.plus(element);
                expected.putAll(specimen.expected(element.values()));
            }
            if (type.hasOptionalPart()) {
                message = message.plus(Element.of(IsupParameter.HOP_COUNTER).with(HOP_COUNT, 21));
                expected.put("isup.hop_counter", List.of(Value.of(21)));
            }
            check.add(message, expected);
        }
        check.verify(directory);
        assertThat(Tshark.fields(directory.resolve("check.pcapng"), "_ws.col.Info"))
                .extracting(it -> it.get("_ws.col.Info").split(" ", -1)[0])
                .containsExactlyElementsOf(Arrays.stream(IsupMessage.values())
                        .map(IsupMessage::title)
                        .map(it -> TSHARK_NAMES.getOrDefault(it, it))
                        .toList());
    }

    @Test
    void onTheNameOfEveryParameter() throws IOException {
        Path file = directory.resolve("names.pcapng");
        try (PcapngWriter writer = new PcapngWriter(Files.newOutputStream(file))) {
            for (Specimen specimen : specimens) {
                Octets octets = Message.of(IsupMessage.ANM)
                        .plus(specimen.element(random))
                        .encode();
                writer.write(new Packet("mtp3", Instant.EPOCH, Direction.OUTBOUND, octets, ""));
            }
        }
        List<String> headings = Tshark.run(file, "-V").stream()
                .filter(it -> it.contains("Parameter: (t="))
                .toList();
        assertThat(headings)
                .zipSatisfy(
                        specimens,
                        (heading, specimen) -> assertThat(heading)
                                .containsIgnoringCase("): "
                                        + TSHARK_NAMES.getOrDefault(specimen.type.title(), specimen.type.title())));
    }

    private void addNested(IsupParameter outer, Specimen inner) {
        Element element = inner.element(random);
        check.add(Message.of(IsupMessage.ANM).plus(Element.of(outer).plus(element)), inner.expected(element.values()));
    }
}
