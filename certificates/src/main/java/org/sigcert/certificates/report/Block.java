package org.sigcert.certificates.report;

import java.util.Objects;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** An element of the page. Text goes in as nodes and is never parsed, so it cannot become markup. */
final class Block {
    private final Element element;

    Block(Element element) {
        this.element = element;
    }

    Block add(String tag) {
        Element child = element.getOwnerDocument().createElement(tag);
        element.appendChild(child);
        return new Block(child);
    }

    Block add(String tag, String style) {
        return add(tag).styled(style);
    }

    Block styled(String style) {
        return with("class", style);
    }

    Block with(String attribute, String value) {
        element.setAttribute(attribute, Printable.of(value));
        return this;
    }

    Block text(String text) {
        element.appendChild(element.getOwnerDocument().createTextNode(Printable.of(text)));
        return this;
    }

    /** All the text in it, with a space between the texts of two elements. */
    String text() {
        return text(element).strip();
    }

    private static String text(Node node) {
        StringBuilder all = new StringBuilder(Objects.requireNonNullElse(node.getNodeValue(), ""));
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            all.append(text(child));
        }
        return node instanceof Element && !all.toString().endsWith(" ") ? all + " " : all.toString();
    }

    Block paragraph(String text) {
        return add("p").text(text);
    }
}
