package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.catalog.operator.Reply;

class TerminalPromptsTest {
    private final StringWriter shown = new StringWriter();

    private Reply ask(TerminalPrompts prompts, boolean check) {
        CompletableFuture<Reply> reply = new CompletableFuture<>();
        prompts.ask(new Prompt(1, "action", Map.of(), "Lift the handset.", check), reply::complete);
        return reply.orTimeout(1, TimeUnit.MINUTES).join();
    }

    @Test
    void linesAnswerPromptsUntilTheInputEnds() {
        byte[] typed = "\n N \r\n\nperhaps\nyes\n".getBytes(StandardCharsets.UTF_8);
        TerminalPrompts prompts = new TerminalPrompts(new ByteArrayInputStream(typed), new PrintWriter(shown));

        assertThat(Stream.of(false, false, true, true, false).map(check -> ask(prompts, check)))
                .containsExactly(Reply.DONE, Reply.REFUSED, Reply.DONE, Reply.UNANSWERED, Reply.UNANSWERED);
        assertThat(shown.toString()).contains("Lift the handset.");
    }
}
