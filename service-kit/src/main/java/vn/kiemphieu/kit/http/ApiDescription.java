package vn.kiemphieu.kit.http;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Brings the generated OpenAPI in line with the conventions that no annotation states. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");

    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getEnumeration() != null) {
            schema.setEnumeration(schema.getEnumeration().stream()
                    .<Object>map(
                            name -> name.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList());
        }
        if (schema.getProperties() != null && schema.getProperties().containsKey("votesFor")) {
            schema.addProperty("for", schema.getProperties().get("votesFor")).removeProperty("votesFor");
        }
        return schema;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        if (api.getComponents() == null) {
            api.setComponents(OASFactory.createComponents());
        }
        Schema problem = OASFactory.createSchema()
                .addType(Schema.SchemaType.OBJECT)
                .addProperty("status", OASFactory.createSchema().addType(Schema.SchemaType.INTEGER));
        List.of("type", "title", "code", "detail", "field").forEach(name -> problem.addProperty(name, text()));
        api.getComponents()
                .addSchema("Problem", problem)
                .addSchema("BoxId", text().description("elections/{election}/rounds/{round} or polls/{poll}"))
                .addSecurityScheme(
                        "token",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer"));
        api.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme("token"));
        if (api.getPaths() != null && api.getPaths().getPathItems() != null) {
            api.getPaths().getPathItems().forEach(ApiDescription::complete);
        }
    }

    private static void complete(String path, PathItem item) {
        item.setParameters(PARAMETER
                .matcher(path)
                .results()
                .map(name -> OASFactory.createParameter()
                        .name(name.group(1))
                        .in(Parameter.In.PATH)
                        .required(true)
                        .schema(text()))
                .toList());
        item.getOperations()
                .values()
                .forEach(operation -> operation
                        .getResponses()
                        .addAPIResponse(
                                "default",
                                OASFactory.createAPIResponse()
                                        .description("A refusal, with a stable code")
                                        .content(OASFactory.createContent()
                                                .addMediaType(
                                                        Problems.TYPE,
                                                        OASFactory.createMediaType()
                                                                .schema(OASFactory.createSchema()
                                                                        .ref("Problem"))))));
    }

    private static Schema text() {
        return OASFactory.createSchema().addType(Schema.SchemaType.STRING);
    }
}
