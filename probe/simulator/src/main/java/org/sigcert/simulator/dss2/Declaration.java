package org.sigcert.simulator.dss2;

import static org.sigcert.simulator.Declarations.seconds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import org.sigcert.simulator.Declarations;

/** The terminal's PICS and PIXIT: a file, to which the timers that really run are added. */
final class Declaration {
    private Declaration() {}

    static String json() {
        try (InputStream file = Declaration.class.getResourceAsStream("answers.json")) {
            JsonNode answers = new ObjectMapper().readTree(file);
            ObjectNode pixit = answers.withObjectProperty("pixit");
            // No purpose sends in overlap, so the proforma does not ask for T304.
            for (Timer timer : EnumSet.complementOf(EnumSet.of(Timer.T304))) {
                pixit.put("PX_" + timer.name(), seconds(timer.duration()));
            }
            return Declarations.text(answers);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
