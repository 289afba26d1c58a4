package org.sigcert.certificates.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A document as XHTML. It numbers the sections, and keeps the contents and the bookmarks in step with them. */
final class Manuscript {
    static final String DEMO_NOTICE = "DEMO: signed with a demo key. This document certifies nothing.";
    static final String SIMULATOR_NOTICE = "SIMULATED: run against a simulator, not against real equipment.";
    static final String CONTENTS = "Contents";

    private final String title;
    private final List<String> notices = new ArrayList<>();
    private final Document document = newDocument();
    private final Block bookmarks;
    private final Block body;
    private final Block cover;
    private final Block firstPage;
    private @Nullable Block contents;
    private int sections;
    private int annexes;
    private int anchors;

    Manuscript(String title, boolean demo, boolean simulated) {
        this.title = title;
        if (demo) {
            notices.add(DEMO_NOTICE);
        }
        if (simulated) {
            notices.add(SIMULATOR_NOTICE);
        }
        Element root = document.createElement("html");
        document.appendChild(root);
        Block html = new Block(root).with("lang", "en");
        Block head = html.add("head");
        head.add("title").text(title);
        head.add("style").text(styleSheet());
        bookmarks = head.add("bookmarks");
        body = html.add("body");
        if (!notices.isEmpty()) {
            Block notice = body.add("div", "notice");
            notices.forEach(it -> notice.add("div").text(it));
        }
        body.add("div", "running-title").text(title);
        firstPage = body.add("div", "cover");
        cover = firstPage.add("div");
    }

    Document document() {
        return document;
    }

    String title() {
        return Printable.of(title);
    }

    /** What is printed at the top of every page. */
    List<String> notices() {
        return List.copyOf(notices);
    }

    Block cover() {
        return cover;
    }

    Chapter section(String title) {
        return chapter(Integer.toString(++sections), title);
    }

    Chapter annex(String title) {
        return chapter(Character.toString('A' + annexes++), title);
    }

    private Chapter chapter(String label, String title) {
        if (contents == null) {
            firstPage.styled("cover with-contents").add("h3").text(CONTENTS);
            contents = firstPage.add("div", "contents");
        }
        Block heading = body.add("h2");
        String link = anchor(heading);
        for (Block line : List.of(heading, contents.add("a").with("href", link))) {
            line.add("span", "label").text(label);
            line.text(title);
        }
        return new Chapter(bookmark(bookmarks, label + " " + title, link));
    }

    private String anchor(Block heading) {
        String id = "h" + ++anchors;
        heading.with("id", id);
        return "#" + id;
    }

    private static Block bookmark(Block parent, String name, String link) {
        return parent.add("bookmark").with("name", name).with("href", link);
    }

    /** The section or annex that is being written. */
    final class Chapter {
        private final Block bookmark;

        private Chapter(Block bookmark) {
            this.bookmark = bookmark;
        }

        Block body() {
            return body;
        }

        Block paragraph(String text) {
            return body.paragraph(text);
        }

        void heading(String title) {
            bookmark(bookmark, title, anchor(body.add("h3").text(title)));
        }

        Table table(Table.Column... columns) {
            return new Table(body, columns);
        }
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Manuscript.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
