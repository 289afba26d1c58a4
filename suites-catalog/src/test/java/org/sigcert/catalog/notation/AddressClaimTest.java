package org.sigcert.catalog.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;

class AddressClaimTest {
    private static final Item AS_TEXT = Item.pixit("PX_TEXT", "Address", ItemType.text(60));
    private static final Item AS_OCTETS = Item.pixit("PX_OCTETS", "Address", ItemType.octets(0, 16));

    @ParameterizedTest
    @CsvSource({
        "true, 192.0.2.7, 192.0.2.7, true",
        "true, 192.0.2.7, 192.0.2.70, false",
        "true, localhost, 127.0.0.1, false",
        "true, '[2001:DB8::07]', 2001:db8:0:0:0:0:0:7, true",
        "true, ::1, 0:0:0:0:0:0:0:1%lo, true",
        "true, 2001:db8::7, 2001:db8::70, false",
        "false, C0000207, 192.0.2.7, true",
        "false, 20010DB8000000000000000000000007, 2001:db8::7, true",
        "false, C00002, 192.0.2.7, false"
    })
    void anAddressAgreesHoweverItIsWritten(boolean text, String answer, String host, boolean agrees) {
        Item item = text ? AS_TEXT : AS_OCTETS;
        Answers answers = Answers.empty("suite").with(item.id(), item.answer(answer));

        assertThat(new AddressClaim(item, LinkEnd.REMOTE_HOST)
                        .conflict(answers, "trunk", host)
                        .isEmpty())
                .isEqualTo(agrees);
    }
}
