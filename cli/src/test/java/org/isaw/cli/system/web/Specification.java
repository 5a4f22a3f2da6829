package org.isaw.cli.system.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import org.isaw.cli.system.support.Http;

/** The API documents as a service serves them, made strict: a field that they do not describe is a violation. */
final class Specification {
    private final Http http;
    private final SchemaRegistry schemas;

    Specification(Http http) {
        this.http = http;
        this.schemas = SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_2020_12,
                registry -> registry.schemaRegistryConfig(SchemaRegistryConfig.builder()
                                .formatAssertionsEnabled(true)
                                .build())
                        .schemas(address -> address.startsWith(http.url("/api/"))
                                ? strict(document(URI.create(address).getPath()))
                                        .toString()
                                : null));
    }

    JsonNode document(String path) {
        try {
            return new YAMLMapper().readTree(http.get(path).body());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How a value breaks the schema at a JSON pointer into a document. */
    List<String> violations(String path, String pointer, JsonNode value) {
        return schemas.getSchema(SchemaLocation.of(http.url(path) + "#" + pointer)).validate(value).stream()
                .map(Object::toString)
                .toList();
    }

    private static JsonNode strict(JsonNode node) {
        node.forEach(Specification::strict);
        if (node instanceof ObjectNode schema && schema.has("properties")) {
            schema.put("additionalProperties", false);
        }
        return node;
    }
}
