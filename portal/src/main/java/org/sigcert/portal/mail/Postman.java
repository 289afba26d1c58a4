package org.sigcert.portal.mail;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.mail.MessagingException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.sigcert.portal.startup.Settings;

/** Hands the outbox to the mail server. Every replica does this, and the row's lock gives each letter to one. */
@ApplicationScoped
class Postman {
    private static final Logger LOG = Logger.getLogger(Postman.class);
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);

    /** The pause doubles up to about 20 minutes. */
    private static final int MOST_DOUBLINGS = 8;

    private final Optional<Smtp> smtp;

    Postman(Settings settings) {
        smtp = settings.mailServer()
                .map(it -> new Smtp(it, URI.create(settings.publicUrl()).getHost()));
    }

    /** A failure ends the round, so a server that is down is not called once for every letter. */
    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void deliver() {
        boolean more = smtp.isPresent();
        while (more) {
            more = QuarkusTransaction.requiringNew()
                    .call(() -> nextDue().map(this::send).orElse(false));
        }
    }

    /** Those that have failed least go first, so that a bad address holds up no other letter. */
    private static Optional<WaitingLetter> nextDue() {
        return Panache.getSession()
                .createNativeQuery(
                        "select * from outbox where due_at <= ?1 order by failures, id limit 1 for update skip locked",
                        WaitingLetter.class)
                .setParameter(1, Instant.now())
                .uniqueResultOptional();
    }

    private boolean send(WaitingLetter letter) {
        try {
            smtp.orElseThrow().send(letter);
            letter.delete();
            return true;
        } catch (MessagingException | RuntimeException e) {
            letter.dueAt =
                    Instant.now().plus(FIRST_PAUSE.multipliedBy(1L << Math.min(letter.failures, MOST_DOUBLINGS)));
            letter.failures++;
            letter.lastError = e.toString().replaceAll("[\\s\\p{Cc}]+", " ");
            LOG.warnf("Letter %d stays in the outbox: %s", letter.id, letter.lastError);
            return false;
        }
    }
}
