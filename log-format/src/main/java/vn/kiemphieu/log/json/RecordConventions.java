package vn.kiemphieu.log.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.text.Names;

/**
 * Maps plain records, so that election-core needs no annotations. Only components are fields; one that is neither
 * {@code @Nullable} nor a boolean is required; a list holds no nulls; and a constant is spelt as {@link Names} says.
 */
final class RecordConventions extends JacksonAnnotationIntrospector {
    /** The field {@code for} is a keyword of Java. */
    static final class FieldNames extends PropertyNamingStrategies.NamingBase {
        private static final long serialVersionUID = 1L;

        @Override
        public String translate(String name) {
            return name.equals("votesFor") ? "for" : name;
        }
    }

    private static final long serialVersionUID = 1L;

    @Override
    public boolean hasIgnoreMarker(AnnotatedMember member) {
        return (member instanceof AnnotatedMethod
                        && member.getDeclaringClass().isRecord()
                        && component(member).isEmpty())
                || super.hasIgnoreMarker(member);
    }

    @Override
    public JsonSetter.Value findSetterInfo(Annotated annotated) {
        return component(annotated)
                .map(component ->
                        JsonSetter.Value.construct(isOptional(component) ? Nulls.SET : Nulls.FAIL, Nulls.FAIL))
                .orElseGet(() -> super.findSetterInfo(annotated));
    }

    @Override
    public Boolean hasRequiredMarker(AnnotatedMember member) {
        return component(member).filter(component -> !isOptional(component)).isPresent();
    }

    @Override
    public String[] findEnumValues(MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[] names) {
        return Arrays.stream(constants).map(Names::of).toArray(String[]::new);
    }

    private static boolean isOptional(RecordComponent component) {
        return component.getType() == boolean.class
                || component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static Optional<RecordComponent> component(Annotated annotated) {
        if (!(annotated instanceof AnnotatedMember member)
                || !member.getDeclaringClass().isRecord()) {
            return Optional.empty();
        }
        RecordComponent[] components = member.getDeclaringClass().getRecordComponents();
        if (member instanceof AnnotatedParameter parameter) {
            return Arrays.stream(components).skip(parameter.getIndex()).findFirst();
        }
        return Arrays.stream(components)
                .filter(component -> component.getName().equals(member.getName()))
                .findFirst();
    }
}
