package org.sigcert.portal.mail;

import jakarta.enterprise.context.ApplicationScoped;
import org.sigcert.portal.startup.Settings;

/** Keeps a letter with the change that it tells of: both are committed, or neither. {@link Postman} sends it. */
@ApplicationScoped
public class Outbox {
    private final Settings settings;

    Outbox(Settings settings) {
        this.settings = settings;
    }

    public void add(Letter letter) {
        WaitingLetter waiting = new WaitingLetter();
        waiting.recipient = letter.to();
        waiting.subject = letter.subject();
        waiting.text = letter.text().strip() + "\n\n-- \n" + settings.labName() + "\n";
        waiting.calendar = letter.calendar();
        waiting.persist();
    }
}
