package org.sigcert.portal.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;

@QuarkusTest
class BadRequestTest extends PortalTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"name": "A", "version": "1"                       | well-formed JSON
            [1]                                                | well-formed JSON
            {"name": " ", "version": "1"}                      | "name" must not be blank
            {"name": "A"}                                      | "version" must not be blank
            {"name": "A", "version": "1", "colour": "red"}     | "colour" is not a field
            {"name": {"a": 1}, "version": "1"}                 | "name" cannot hold
            {"name": "A\\u0000", "version": "1"}               | "name" cannot hold
            {"name": "A", "version": "1", "organisation": "x"} | Name one of your organisations
            null                                               | "body" must not be null
            """)
    void aBadBodyIsRefusedWithItsCause(String body, String cause) {
        assertThat(scene.vendor().post("/products", body).refused(400)).contains(cause);
        assertThat(scene.vendor().get("/products").ok().get("total").asInt()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "/products?size=201, 400",
        "/products?page=-1, 400",
        "/products?page=first, 404",
        "/reports?q=%00, 400",
        "/submissions?state=ASLEEP, 404",
        "/products/not-an-id, 404",
        "/suites/none, 404",
        "/nothing, 404"
    })
    void aBadAddressIsAProblem(String path, int status) {
        assertThat(scene.vendor().get(path).refused(status)).isNotBlank();
    }

    @Test
    void aNameCanBeUsedOnceInAnOrganisation() {
        Map<String, String> product = Map.of("name", "Κόμβος <b>'; --", "version", "1");
        JsonNode first = scene.vendor().post("/products", product).ok();

        assertThat(first.get("name").asText()).isEqualTo(product.get("name"));
        assertThat(scene.vendor().post("/products", product).refused(409)).contains("already has a product");
        assertThat(scene.vendor()
                        .post("/products/" + first.get("id").asText() + "/versions", Map.of("name", "1"))
                        .refused(409))
                .contains("already has a version");
        assertThat(new Scene().vendor().post("/products", product).status).isEqualTo(201);
    }

    @Test
    void aListIsPaged() {
        Stream.of("C", "A", "B")
                .forEach(it -> scene.vendor()
                        .post("/products", Map.of("name", it, "version", "1"))
                        .ok());

        JsonNode second = scene.vendor().get("/products?size=2&page=1").ok();

        assertThat(second.get("total").asInt()).isEqualTo(3);
        assertThat(second.get("items").valueStream().map(it -> it.get("name").asText()))
                .containsExactly("C");
    }
}
