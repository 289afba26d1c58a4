package org.sigcert.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** The demo's probe: the production command, with an enrolment code that staff obtained from the portal. */
record Probe(String id, String credential) {
    private static final String FILE = "private/probe-enrolment.json";

    /** Enrols anew only at the first start, or after a visitor has revoked the probe. */
    static Probe enrol(DataFolder data, Rest staff) throws IOException, InterruptedException {
        if (Files.exists(data.path(FILE))) {
            Probe earlier = of(Json.MAPPER.readTree(data.path(FILE).toFile()));
            if (earlier.is("revoked", false, staff)) {
                return earlier;
            }
        }
        JsonNode enrolment = staff.post("/probes", Json.object().put("name", "Demo probe"));
        data.write(FILE, enrolment.toString());
        return of(enrolment);
    }

    private static Probe of(JsonNode enrolment) {
        return new Probe(
                Json.id(enrolment.path("probe")),
                enrolment.required("credential").asText());
    }

    void start(DataFolder data, Children children, URI portal, Rest staff) throws IOException, InterruptedException {
        children.serve(Program.java(
                "probe",
                List.of(
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.sigcert.cli.Main",
                        "probe",
                        "--portal",
                        portal.toString(),
                        "--data",
                        data.path("private/probes/" + id).toString()),
                Map.of("SIGCERT_ENROLMENT_CODE", credential)));
        Patience.until("the probe to connect", Patience.START, () -> is("online", true, staff));
    }

    private boolean is(String flag, boolean value, Rest staff) throws IOException, InterruptedException {
        return Json.find(staff.all("/probes"), "id", id)
                .filter(probe -> probe.path(flag).asBoolean() == value)
                .isPresent();
    }
}
