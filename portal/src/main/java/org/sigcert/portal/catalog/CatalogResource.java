package org.sigcert.portal.catalog;

import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.describe.Chart;
import org.sigcert.catalog.describe.Purpose;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;

/** The suites, their cases and their proformas. Anyone may read them. */
@Path("/suites")
@PermitAll
public class CatalogResource {
    public record SuiteSummary(
            String id,
            String title,
            String standard,
            String digest,
            int caseCount,
            List<String> links,
            boolean judgesCaptures) {
        static SuiteSummary of(Suite suite) {
            return new SuiteSummary(
                    suite.id(),
                    suite.title(),
                    suite.standard(),
                    Suites.digest(suite),
                    suite.cases().size(),
                    Suites.linkNames(suite),
                    Suites.judgesCaptures(suite));
        }
    }

    public record CaseSummary(String id, String group, String purpose, String origin) {}

    public record ChartLine(String phase, int depth, String kind, String port, String text) {}

    public record CaseDescription(
            String id, String group, String purpose, String origin, List<String> readings, List<ChartLine> chart) {}

    @GET
    public List<SuiteSummary> listSuites() {
        return Catalog.suites().stream().map(SuiteSummary::of).toList();
    }

    @GET
    @Path("/{suite}")
    public SuiteSummary getSuite(String suite) {
        return SuiteSummary.of(Suites.get(suite));
    }

    @GET
    @Path("/{suite}/cases")
    public List<CaseSummary> listCases(String suite) {
        return Suites.get(suite).cases().stream()
                .map(it -> new CaseSummary(it.id(), it.group(), Purpose.of(it), it.origin()))
                .toList();
    }

    @GET
    @Path("/{suite}/cases/{case}")
    public CaseDescription getCase(String suite, @PathParam("case") String caseId) {
        TestCase found = Suites.testCase(Suites.get(suite), caseId);
        List<ChartLine> chart = Chart.of(found).stream()
                .map(it -> new ChartLine(it.phase(), it.depth(), it.kind(), it.port(), it.text()))
                .toList();
        return new CaseDescription(
                found.id(), found.group(), Purpose.of(found), found.origin(), found.readings(), chart);
    }

    @GET
    @Path("/{suite}/proforma")
    public ProformaView getProforma(String suite) {
        return ProformaView.of(Suites.get(suite).proforma());
    }
}
