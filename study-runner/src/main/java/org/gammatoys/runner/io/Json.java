package org.gammatoys.runner.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes JSON objects. A number that is not finite becomes null. */
public final class Json {
    private final JsonGenerator out;

    /** Writes an object's fields. */
    public interface Fields {
        void writeTo(Json json);
    }

    private interface Step {
        void run() throws IOException;
    }

    private Json(JsonGenerator out) {
        this.out = out;
    }

    public static String of(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            new Json(out).object(fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    public Json text(String key, String value) {
        return write(() -> out.writeStringField(key, value));
    }

    /** Empty text becomes null. */
    public Json textOrNull(String key, String value) {
        return value.isEmpty() ? write(() -> out.writeNullField(key)) : text(key, value);
    }

    public Json texts(String key, List<String> values) {
        return key(key).write(() -> out.writeArray(values.toArray(String[]::new), 0, values.size()));
    }

    public Json flag(String key, boolean value) {
        return write(() -> out.writeBooleanField(key, value));
    }

    public Json whole(String key, long value) {
        return write(() -> out.writeNumberField(key, value));
    }

    public Json number(String key, double value) {
        return key(key).write(() -> out.writeRawValue(Double.isFinite(value) ? Text.exact(value) : "null"));
    }

    public Json numbers(String key, Map<String, Double> values) {
        return object(key, json -> values.forEach(json::number));
    }

    public Json object(String key, Fields fields) {
        return key(key).object(fields);
    }

    private Json object(Fields fields) {
        fields.writeTo(write(out::writeStartObject));
        return write(out::writeEndObject);
    }

    public <T> Json objects(String key, List<T> items, Function<T, Fields> fields) {
        key(key).write(out::writeStartArray);
        items.forEach(item -> object(fields.apply(item)));
        return write(out::writeEndArray);
    }

    private Json key(String key) {
        return write(() -> out.writeFieldName(key));
    }

    /** The text goes to memory, so only a mistake in its nesting can fail. */
    private Json write(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }
}
