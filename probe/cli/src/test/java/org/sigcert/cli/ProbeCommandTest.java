package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.catalog.dispatch.Wire;

@Timeout(60)
class ProbeCommandTest {
    @TempDir
    Path folder;

    private String refusal(String portal, Path credential) {
        StringWriter err = new StringWriter();
        int code = Main.execute(
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                "probe",
                "--portal",
                portal,
                "--data",
                folder.resolve("data").toString(),
                "--enrolment-file",
                credential.toString());
        assertThat(code).isEqualTo(2);
        return err.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void anEnrolmentCodeIsReadAsAnEditorSavesItAndItsRefusalIsExplained(String encoding) throws IOException {
        CompletableFuture<String> shown = new CompletableFuture<>();
        HttpServer portal = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        portal.createContext(Wire.PATH, request -> {
            shown.complete(request.getRequestHeaders().getFirst(Wire.ENROLMENT_HEADER));
            request.sendResponseHeaders(401, -1);
            request.close();
        });
        portal.start();
        Path saved = Files.write(folder.resolve("credential"), "\uFEFFprobe-abc\r\n".getBytes(encoding));
        try {
            assertThat(refusal("http://127.0.0.1:" + portal.getAddress().getPort() + "/", saved))
                    .contains("enrolment code is wrong, used or out of date")
                    .doesNotContain("probe-abc");
        } finally {
            portal.stop(0);
        }
        assertThat(shown).isCompletedWithValue("probe-abc");
    }

    @Test
    void badInputIsNamed() throws IOException {
        Path credential = folder.resolve("credential");

        assertThat(refusal("portal", credential)).contains("credential: There is no such file.");
        assertThat(refusal("portal", Files.writeString(credential, "probe-abc")))
                .contains("must be like https://HOST");
    }
}
