package org.sigcert.portal.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import org.eclipse.microprofile.openapi.annotations.Components;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Puts every resource under one versioned prefix. */
@ApplicationPath("/api/v1")
@OpenAPIDefinition(
        info = @Info(title = "Sigcert portal", version = "1"),
        components = @Components(schemas = @Schema(name = "Problem", implementation = Problem.class)))
public class ApiRoot extends Application {}
