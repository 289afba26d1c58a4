package org.sigcert.portal.mail;

import org.jspecify.annotations.Nullable;

/** @param calendar the text of an iCalendar file to attach */
public record Letter(
        String to, String subject, String text, @Nullable String calendar) {
    public Letter {
        // A subject may hold a user's text, and must stay one header.
        subject = subject.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }

    public Letter(String to, String subject, String text) {
        this(to, subject, text, null);
    }
}
