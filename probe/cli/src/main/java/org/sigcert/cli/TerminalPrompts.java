package org.sigcert.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sigcert.agent.run.UpperTester;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.catalog.operator.Reply;

/** Shows prompts in the terminal and reads the replies. Once the input has ended, every prompt goes unanswered. */
final class TerminalPrompts implements UpperTester {
    private record Open(Prompt prompt, Consumer<Reply> reply) {}

    private final BufferedReader in;
    private final PrintWriter out;
    private @Nullable Open open;
    private boolean reading;

    TerminalPrompts(InputStream in, PrintWriter out) {
        this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        this.out = out;
    }

    @Override
    public synchronized void ask(Prompt prompt, Consumer<Reply> reply) {
        open = new Open(prompt, reply);
        out.println(">> " + prompt.text());
        hint(prompt);
        notifyAll();
        if (!reading) {
            reading = true;
            Thread reader = new Thread(this::read, "terminal-prompts");
            reader.setDaemon(true);
            reader.start();
        }
    }

    @Override
    public synchronized void withdraw(int promptId) {
        if (open != null && open.prompt().id() == promptId) {
            open = null;
            out.println(">> That is no longer needed.");
        }
    }

    private void hint(Prompt prompt) {
        out.println(
                prompt.check()
                        ? ">> Type y for yes or n for no, and Enter."
                        : ">> Press Enter when it is done, or type n if it cannot be done.");
    }

    private void read() {
        try {
            while (true) {
                awaitPrompt();
                answer(readLine());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Optional<String> readLine() {
        try {
            return Optional.ofNullable(in.readLine()).map(it -> it.strip().toLowerCase(Locale.ROOT));
        } catch (IOException closed) {
            return Optional.empty();
        }
    }

    private synchronized void awaitPrompt() throws InterruptedException {
        while (open == null) {
            wait();
        }
    }

    private synchronized void answer(Optional<String> line) {
        Open asked = open;
        if (asked == null) {
            return;
        }
        Optional<Reply> reply = line.isEmpty() ? Optional.of(Reply.UNANSWERED) : reply(line.get(), asked.prompt());
        if (reply.isEmpty()) {
            hint(asked.prompt());
        } else {
            open = null;
            asked.reply().accept(reply.get());
        }
    }

    /** A bare Enter is no answer to a question, since a yes can decide a PASS. */
    private static Optional<Reply> reply(String typed, Prompt prompt) {
        return switch (typed) {
            case "y", "yes", "done" -> Optional.of(Reply.DONE);
            case "n", "no" -> Optional.of(Reply.REFUSED);
            default -> typed.isEmpty() && !prompt.check() ? Optional.of(Reply.DONE) : Optional.empty();
        };
    }
}
