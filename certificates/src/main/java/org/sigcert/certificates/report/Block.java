package org.sigcert.certificates.report;

import org.w3c.dom.Element;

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

    Block paragraph(String text) {
        return add("p").text(text);
    }
}
