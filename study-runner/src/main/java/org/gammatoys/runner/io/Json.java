package org.gammatoys.runner.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes JSON objects. A number that is not finite becomes null. */
public final class Json {
    private final JsonGenerator out;

    /** Writes an object's fields. */
    public interface Fields {
        void writeTo(Json json) throws IOException;
    }

    private Json(JsonGenerator out) {
        this.out = out;
    }

    public static String of(Fields fields) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            new Json(out).object(fields);
        }
        return text + "\n";
    }

    public Json text(String key, String value) throws IOException {
        out.writeStringField(key, value);
        return this;
    }

    public Json texts(String key, List<String> values) throws IOException {
        out.writeFieldName(key);
        out.writeArray(values.toArray(String[]::new), 0, values.size());
        return this;
    }

    public Json flag(String key, boolean value) throws IOException {
        out.writeBooleanField(key, value);
        return this;
    }

    public Json whole(String key, long value) throws IOException {
        out.writeNumberField(key, value);
        return this;
    }

    public Json number(String key, double value) throws IOException {
        out.writeFieldName(key);
        out.writeRawValue(Double.isFinite(value) ? Text.exact(value) : "null");
        return this;
    }

    public Json numbers(String key, Map<String, Double> values) throws IOException {
        return object(key, json -> {
            for (Map.Entry<String, Double> entry : values.entrySet()) {
                json.number(entry.getKey(), entry.getValue());
            }
        });
    }

    public Json object(String key, Fields fields) throws IOException {
        out.writeFieldName(key);
        object(fields);
        return this;
    }

    private void object(Fields fields) throws IOException {
        out.writeStartObject();
        fields.writeTo(this);
        out.writeEndObject();
    }

    public <T> Json objects(String key, List<T> items, Function<T, Fields> fields) throws IOException {
        out.writeArrayFieldStart(key);
        for (T item : items) {
            object(fields.apply(item));
        }
        out.writeEndArray();
        return this;
    }
}
