package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.cli.Campaigns.inventory;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.describe.Purpose;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.StaticReview;

/** The catalog and the proforma of TS 186 002-4, against the specification's lists. */
class SipProformaTest {
    private static final Suite SUITE = Catalog.require("ts186002-4");

    private static final Map<String, String> NOT_READ = Map.of(
            "PX_SIP_SDPBODY4", "the unit's answer is judged by RFC 3264, not by what the vendor says that it will be",
            "PX_ISUP_TSYNC", "there are no parallel components to synchronise",
            "PX_ISUP_TSYNC_TIME_LIMIT", "there are no parallel components to synchronise",
            "PX_ISUP_TDONE", "there are no parallel components to stop",
            "PX_ISUP_REL_CAU_cVal_cancel", "the rules give the cause, and the vendor may not choose another");

    @Test
    void theCasesFillEveryGroupInOrderAndCannotBeTakenForOfficialOnes() throws IOException {
        assertThat(SUITE.cases().stream()
                        .map(it -> it.group().split(" ", -1)[0])
                        .distinct())
                .containsExactlyElementsOf(inventory("ts186002-4.groups.txt"));
        assertThat(SUITE.cases()).hasSize(294).allSatisfy(it -> {
            assertThat(it.id()).matches("LAB_" + it.group().split(" ", -1)[0] + "_\\d{2,3}");
            assertThat(it.origin()).isEqualTo("lab-defined");
            assertThat(Purpose.of(it))
                    .containsPattern("Rule: .+ \\((checked against the text|not checked against a text)\\)");
        });
        assertThat(Cli.run("suites").out()).contains("not a run of the official test purposes");
        assertThat(SUITE.disclaimer()).isPresent();
        assertThat(Catalog.require("en300899-4").disclaimer()).isEmpty();
    }

    @Test
    void onlyRfcsAndTheSpecificationAreSaidToHaveBeenChecked() {
        assertThat(SUITE.cases().stream().flatMap(it -> it.rule().orElseThrow().sources().stream()))
                .filteredOn(it -> it.checked())
                .isNotEmpty()
                .allMatch(it -> it.reference().matches("(RFC \\d+|TS 186 002-4), .+"));
    }

    @Test
    void everyItemOfTheAnnexIsThereWithItsNumberNameAndType() throws IOException {
        List<String> lines = inventory("ts186002-4.pixit.tsv");

        assertThat(SUITE.proforma().items())
                .filteredOn(it -> !it.labDefined())
                .hasSize(182)
                .hasSameSizeAs(lines);
        for (String line : lines) {
            String[] columns = line.split("\t", -1);
            Item item = SUITE.proforma().item(columns[0]).orElseThrow();
            assertThat(item.id()).isIn(columns[1], columns[1] + "_" + columns[0].replace('.', '_'));
            assertThat(ttcnType(item.type())).as(item.id()).isEqualTo(columns[2].replace("IA5String", "charstring"));
            assertThat(item.help()).isNotBlank();
        }
    }

    @Test
    void everyItemIsReadByACaseOrALinkOrIsListedWithTheReason() throws ReflectiveOperationException {
        Set<String> read = new TreeSet<>();
        collect(
                List.of(SUITE.cases(), SUITE.links(), SUITE.conduct()),
                read,
                Collections.newSetFromMap(new IdentityHashMap<>()));

        assertThat(SUITE.proforma().items())
                .filteredOn(it -> !read.contains(it.id()))
                .allSatisfy(it -> assertThat(it.help()).startsWith("For the record"))
                .extracting(Item::id)
                .containsExactlyInAnyOrderElementsOf(NOT_READ.keySet());
    }

    @Test
    void fourValuesOfThePixitHaveNoDefault() {
        assertThat(StaticReview.unanswered(SUITE.proforma(), Answers.empty(SUITE.id())))
                .filteredOn(it -> it.part() == Item.Part.PIXIT)
                .extracting(Item::id)
                .containsExactly("PX_ISUP_Isup", "PX_ISUP_NW_IND", "PX_ISUP_PC_SUT", "PX_ISUP_PC_TS");
        assertThat(StaticReview.ofTimers(SUITE.proforma(), Answers.empty(SUITE.id())))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "5.4.7.1, 0*#abc9, true",
        "5.4.7.1, 12d4, false",
        "5.4.7.1, 12 34, false",
        "1.16, tel:+4930123, true",
        "1.16, sip:alice@example.net, false",
        "1.11, 95, false",
        "5.10.1, 31, false",
        "5.10.4, 18, false"
    })
    void aValueThatCannotBeUsedIsAFinding(String number, String value, boolean usable) {
        Item item = SUITE.proforma().item(number).orElseThrow();
        Answers answers = Answers.empty(SUITE.id()).with(item.id(), item.answer(value));

        assertThat(StaticReview.of(SUITE.proforma(), answers))
                .filteredOn(it -> it.item().equals(item.id()))
                .hasSize(usable ? 0 : 1);
    }

    private static String ttcnType(ItemType type) {
        if (type instanceof ItemType.Bits bits) {
            return "bitstring(" + bits.length() + ")";
        } else if (type instanceof ItemType.Octets octets) {
            return "octetstring" + (octets.minLength() == octets.maxLength() ? "(" + octets.minLength() + ")" : "");
        }
        return Map.of(
                        ItemType.YesNo.class,
                        "boolean",
                        ItemType.Whole.class,
                        "integer",
                        ItemType.Seconds.class,
                        "float",
                        ItemType.Text.class,
                        "charstring")
                .get(type.getClass());
    }

    /** A suite is made of records, so all that it reads can be found by walking them. */
    private static void collect(Object node, Set<String> read, Set<Object> seen) throws ReflectiveOperationException {
        if (node instanceof Expr.AnswerTo answer) {
            read.add(answer.item());
        } else if (node instanceof Item item) {
            read.add(item.id());
        } else if (node instanceof Optional<?> optional) {
            collect(optional.stream().toList(), read, seen);
        } else if (node instanceof List<?> list) {
            for (Object part : list) {
                collect(part, read, seen);
            }
        } else if (node instanceof Record
                && node.getClass().getName().matches(".*\\.(notation|forms)\\..*")
                && seen.add(node)) {
            for (RecordComponent component : node.getClass().getRecordComponents()) {
                collect(component.getAccessor().invoke(node), read, seen);
            }
        }
    }
}
