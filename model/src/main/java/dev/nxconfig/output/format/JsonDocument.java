package dev.nxconfig.output.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.hardware.target.Target;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code config.json}: each symbol with a JSON type, then what the hardware adds. */
public final class JsonDocument {
    private static final int FORMAT_VERSION = 1;

    private JsonDocument() {}

    public static String of(Configuration configuration, @Nullable Target target) {
        // Jackson's byte writer spells a lone surrogate as an escape, which keeps a byte that is not UTF-8.
        var bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            json.setPrettyPrinter(layout());
            json.writeStartObject();
            json.writeStringField("comment", Banner.TEXT);
            json.writeNumberField("version", FORMAT_VERSION);
            writeSymbols(json, configuration);
            if (target != null) {
                writeHardware(json, target);
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(UTF_8) + "\n";
    }

    private static DefaultPrettyPrinter layout() {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        var indenter = new DefaultIndenter("  ", "\n");
        return new DefaultPrettyPrinter(separators).withObjectIndenter(indenter).withArrayIndenter(indenter);
    }

    private static void writeSymbols(JsonGenerator json, Configuration configuration) throws IOException {
        json.writeObjectFieldStart("symbols");
        for (Setting setting : Setting.allOf(configuration)) {
            json.writeFieldName(setting.name());
            switch (setting.type()) {
                case BOOL -> json.writeBoolean(setting.isOn());
                case INT, HEX -> json.writeNumber(setting.number());
                case TRISTATE, STRING, UNKNOWN -> json.writeString(setting.value());
            }
        }
        json.writeEndObject();
    }

    private static void writeHardware(JsonGenerator json, Target target) throws IOException {
        json.writeObjectFieldStart("hardware");
        json.writeStringField("chip", target.chip().name());
        json.writeStringField("cpu", target.chip().core().name());
        json.writeArrayFieldStart("cpuFlags");
        for (String flag : target.cpuFlags()) {
            json.writeString(flag);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("derived");
        for (Map.Entry<String, Long> derived : target.derived().entrySet()) {
            json.writeNumberField(derived.getKey(), derived.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }
}
