package org.sigcert.catalog.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.forms.BadInput;

class BenchJsonTest {
    private static Bench read(String json) {
        return BenchJson.read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aBenchIsReadAndWrittenBack() {
        Bench bench = read("\uFEFF{'format': 1, 'links': {'trunk': 'm3ua+tcp://127.0.0.1:2905'},"
                + " 'upperTester': 'http://127.0.0.1:4002/', 'minimumSilence': 0.2, 'lanes': 3}");

        assertThat(bench)
                .isEqualTo(new Bench(
                        Map.of("trunk", "m3ua+tcp://127.0.0.1:2905"),
                        Optional.of("http://127.0.0.1:4002/"),
                        Duration.ofMillis(200),
                        3,
                        false))
                .isEqualTo(read(BenchJson.write(bench)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'format': 2, 'links': {}}               | format:
            {'format': 1}                            | links:
            {'links': {'trunk': 5}}                  | links.trunk:
            {'links': {}, 'minimumsilence': 1}       | minimumsilence:
            {'links': {}, 'minimumSilence': 0}       | minimumSilence:
            {'links': {}, 'minimumSilence': '0,2'}   | minimumSilence:
            {'links': {}, 'lanes': 0}                | lanes:
            {'links': {}, 'upperTester': 'file:///'} | upperTester:
            {'links': {}, 'simulated': 'perhaps'}    | simulated:
            """)
    void aComplaintNamesTheKey(String json, String key) {
        assertThatThrownBy(() -> read(json)).isInstanceOf(BadInput.class).hasMessageStartingWith(key);
    }

    @ParameterizedTest
    @CsvSource({
        "TC31*, true",
        "*_01, true",
        "TC3140??_01, true",
        "TC314002, false",
        "TC31400.*, false",
        "*, true",
        "'', false"
    })
    void aGlobMatchesWholeIds(String glob, boolean matches) {
        assertThat(Plan.matches(glob, "TC314002_01")).isEqualTo(matches);
    }
}
