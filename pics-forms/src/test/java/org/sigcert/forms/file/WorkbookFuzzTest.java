package org.sigcert.forms.file;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.forms.BadInput;

/** The input is a whole workbook or, since damage rarely gets past the compression, the XML of its sheet. */
class WorkbookFuzzTest extends FuzzTarget {
    private final byte[] genuine = AnswersFormat.XLSX.write(Samples.ANSWERS, Samples.PROFORMA);
    private final Map<String, String> parts = Samples.unzip(genuine);

    @Override
    protected List<Octets> seeds() {
        String typed = "<worksheet><sheetData><row r=\"1\">" + Samples.inline("OFFSET")
                + "<c r=\"B1\" s=\"1\"><f t=\"shared\" ref=\"B1:B2\" si=\"0\">A1</f><v>2.0E1</v></c></row><row>"
                + Samples.inline("BASIC") + "<c t=\"b\"><v>1</v></c></row></sheetData></worksheet>";
        return Stream.concat(Stream.of(Octets.copyOf(genuine)), texts(parts.get(Samples.SHEET), typed).stream())
                .toList();
    }

    @Override
    protected int tries() {
        return 300;
    }

    @Override
    protected boolean accepts(Octets input) {
        byte[] file = input.toByteArray();
        if (file.length == 0 || file[0] != 'P') {
            Map<String, String> changed = new LinkedHashMap<>(parts);
            changed.put(Samples.SHEET, new String(file, StandardCharsets.ISO_8859_1));
            file = Samples.zip(changed);
        }
        try {
            Samples.read(file);
            return true;
        } catch (BadInput refused) {
            return false;
        }
    }
}
