package org.sigcert.forms.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sigcert.forms.file.Samples.ANSWERS;
import static org.sigcert.forms.file.Samples.PROFORMA;

import java.util.List;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.forms.Answers;
import org.sigcert.forms.BadInput;

/** JSON, CSV and TTCN-3. Whatever answers come of a file survive being written in each of the three. */
class AnswersFuzzTest extends FuzzTarget {
    private static final List<AnswersFormat> FORMATS =
            List.of(AnswersFormat.JSON, AnswersFormat.CSV, AnswersFormat.TTCN3);

    @Override
    protected List<Octets> seeds() {
        return FORMATS.stream()
                .map(format -> Octets.copyOf(format.write(ANSWERS, PROFORMA)))
                .toList();
    }

    @Override
    protected int tries() {
        return 1000;
    }

    @Override
    protected boolean accepts(Octets input) {
        Answers answers;
        try {
            answers = Samples.read(input.toByteArray());
        } catch (BadInput refused) {
            return false;
        }
        FORMATS.forEach(format -> assertEquals(answers, Samples.read(format.write(answers, PROFORMA))));
        return true;
    }
}
