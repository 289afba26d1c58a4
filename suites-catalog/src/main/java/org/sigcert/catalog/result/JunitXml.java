package org.sigcert.catalog.result;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.sigcert.catalog.notation.Suite;

/** Writes {@code junit.xml}, in which PASS alone is a success. */
public final class JunitXml {
    private JunitXml() {}

    public static String write(Suite suite, CampaignResult result) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", suite.id());
            xml.writeAttribute("tests", Integer.toString(result.cases().size()));
            xml.writeAttribute("failures", count(result, "failure"));
            xml.writeAttribute("errors", count(result, "error"));
            xml.writeAttribute("skipped", count(result, "skipped"));
            for (CaseResult testCase : result.cases()) {
                write(xml, suite, testCase);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private static void write(XMLStreamWriter xml, Suite suite, CaseResult result) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", suite.id());
        xml.writeAttribute("name", result.id());
        if (result.verdict() != Verdict.PASS) {
            xml.writeEmptyElement(element(result));
            xml.writeAttribute("message", result.verdict() + ": " + printable(result.reason()));
        }
        xml.writeEndElement();
    }

    private static String count(CampaignResult result, String element) {
        return Long.toString(result.cases().stream()
                .filter(it -> element(it).equals(element))
                .count());
    }

    /** A case that was cancelled is an error, so that half a campaign cannot turn a vendor's build green. */
    private static String element(CaseResult result) {
        return switch (result.verdict()) {
            case PASS -> "";
            case FAIL -> "failure";
            case INCONC, ERROR -> "error";
            case NOT_SELECTED -> "skipped";
            case NOT_RUN -> result.runs().isEmpty() ? "skipped" : "error";
        };
    }

    /** Reasons quote the equipment, and XML has no way of writing most control characters. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "\uFFFD");
    }
}
