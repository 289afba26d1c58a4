package org.sigcert.portal.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.FieldInfo;
import org.jboss.jandex.IndexView;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/**
 * Completes the OpenAPI document from the records' own {@code @Nullable} marks. A response always has every field. A
 * request, whose record's name ends in "Input", may leave out the nullable ones.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDocument implements OASFilter {
    private static final String BEARER = "bearer";

    private final Map<String, ClassInfo> records = new HashMap<>();

    /** The scanner does not know the annotation that makes these answer 201. */
    private final Set<String> creating = new HashSet<>();

    public ApiDocument(IndexView index) {
        index.getAnnotations(ResponseStatus.class)
                .forEach(it -> creating.add(it.target().asMethod().name()));
        for (ClassInfo type : index.getKnownClasses()) {
            if (type.isRecord() && type.name().toString().startsWith("org.sigcert.portal.")) {
                AnnotationInstance schema =
                        type.declaredAnnotation("org.eclipse.microprofile.openapi.annotations.media.Schema");
                records.put(
                        schema == null
                                ? type.simpleName()
                                : schema.value("name").asString(),
                        type);
            }
        }
    }

    @Override
    public Operation filterOperation(Operation operation) {
        if (operation.getResponses().hasAPIResponse("401")) {
            operation.setSecurity(List.of(OASFactory.createSecurityRequirement().addScheme(BEARER)));
        }
        if (creating.contains(operation.getOperationId())) {
            operation
                    .getResponses()
                    .addAPIResponse(
                            "201",
                            operation.getResponses().getAPIResponse("200").description("Created"));
            operation.getResponses().removeAPIResponse("200");
        }
        operation.getResponses().removeAPIResponse("401");
        operation.getResponses().removeAPIResponse("403");
        var problem =
                OASFactory.createMediaType().schema(OASFactory.createSchema().ref("Problem"));
        operation
                .getResponses()
                .setDefaultValue(OASFactory.createAPIResponse()
                        .description("The request was refused")
                        .content(OASFactory.createContent().addMediaType(Problem.MEDIA_TYPE, problem)));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.getComponents()
                .addSecurityScheme(
                        BEARER,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme(BEARER));
        List<Schema> answerTypes = Stream.of(
                        Schema.SchemaType.BOOLEAN, Schema.SchemaType.NUMBER, Schema.SchemaType.STRING)
                .map(it -> OASFactory.createSchema().addType(it))
                .toList();
        // Its record only wraps a JSON value, which the scanner cannot tell.
        api.getComponents().addSchema("AnswerValue", OASFactory.createSchema().anyOf(answerTypes));
        api.getComponents().removeSchema("JsonNode");
        api.getComponents().removeSchema("JsonNodeType");
        api.getComponents().getSchemas().forEach(this::complete);
    }

    private void complete(String name, Schema schema) {
        if (schema.getProperties() == null) {
            return;
        }
        List<String> required = new ArrayList<>();
        new LinkedHashMap<>(schema.getProperties()).forEach((property, type) -> {
            boolean nullable = isNullable(name, property);
            if (nullable) {
                Schema nothing = OASFactory.createSchema().addType(Schema.SchemaType.NULL);
                schema.addProperty(property, OASFactory.createSchema().anyOf(List.of(type, nothing)));
            }
            if (!nullable || !name.endsWith("Input")) {
                required.add(property);
            }
        });
        schema.setRequired(required);
    }

    private boolean isNullable(String schema, String property) {
        ClassInfo type = records.get(schema);
        FieldInfo field = type == null ? null : type.field(property);
        return field != null
                && field.type().annotations().stream()
                        .anyMatch(it -> it.name().toString().equals(Nullable.class.getName()));
    }
}
