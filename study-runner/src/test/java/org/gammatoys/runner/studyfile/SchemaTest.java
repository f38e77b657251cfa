package org.gammatoys.runner.studyfile;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gammatoys.extractor.cumulative.Axis;
import org.gammatoys.extractor.cumulative.Mirror;
import org.gammatoys.extractor.cumulative.Ordering;
import org.gammatoys.extractor.cumulative.Statistic;
import org.gammatoys.generator.Background;
import org.gammatoys.input.Choices;
import org.gammatoys.runner.cli.Run;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** Keeps the JSON Schema and the readers in step. */
class SchemaTest {
    private final JsonNode schema;

    SchemaTest() throws IOException {
        schema = Run.json(Run.ok("schema"));
    }

    @Test
    void itListsTheKeysThatAreRead() {
        assertThat(keys("")).containsExactlyInAnyOrderElementsOf(StudyFile.KEYS);
        assertThat(keys("/properties/events")).containsExactlyInAnyOrderElementsOf(DecayReader.EVENT_KEYS);
        assertThat(keys("/properties/decays/additionalProperties"))
                .containsExactlyInAnyOrderElementsOf(DecayReader.KEYS);
        assertThat(keys("/definitions/data")).containsExactlyInAnyOrderElementsOf(DataReader.KEYS);
        assertThat(keys("/properties/detector")).containsExactlyInAnyOrderElementsOf(DetectorReader.KEYS);
        assertThat(keys("/definitions/mass")).containsExactlyInAnyOrderElementsOf(MassReader.KEYS);
        assertThat(keys("/definitions/massComponent")).containsExactlyInAnyOrderElementsOf(ShapeReader.KEYS);
        for (EntryReader.Kind method : EntryReader.METHODS) {
            assertThat(keys("/definitions/" + method.name()))
                    .containsExactlyInAnyOrderElementsOf(
                            Stream.concat(EntryReader.BUILT_IN_KEYS.stream(), method.keys().stream())
                                    .toList());
        }
    }

    @Test
    void itListsTheChoicesThatAreRead() {
        assertChoices("/definitions/ordering", Choices.of(Ordering.values(), Ordering::key), Ordering.values());
        assertChoices(
                "/definitions/cumulative/properties/axes/items/anyOf/0", Choices.of(Axis.values()), Axis.values());
        assertChoices(
                "/definitions/cumulative/properties/statistic", Choices.of(Statistic.values()), Statistic.values());
        assertChoices("/definitions/cumulative/properties/mirror", Choices.of(Mirror.values()), Mirror.values());
        assertThat(schema.at("/definitions/moments/properties/phases/enum"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(EntryReader.PHASES);
        assertChoices(
                "/properties/detector/properties/background/properties/shape",
                Choices.of(Background.Shape.values()),
                Background.Shape.values());
        assertThat(schema.at("/definitions/moments/properties/basis/enum"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(
                        BasisReader.BASES.stream().map(BasisReader.Kind::name).toList());
    }

    @Test
    void itAcceptsTheShippedStudiesAndNotAMistake() throws IOException {
        Schema validator =
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(schema);
        for (String name : StudyFile.SHIPPED) {
            assertThat(validator.validate(yaml(Files.readString(Path.of("../studies", name + ".yaml")))))
                    .as(name)
                    .isEmpty();
            assertThat(validator.validate(yaml(StudyFile.find(name).study().stored())))
                    .as(name + ", filled in")
                    .isEmpty();
        }
        assertThat(validator.validate(yaml(Files.readString(Path.of("../examples/data/fit.yaml")))))
                .isEmpty();
        assertThat(validator.validate(yaml(Run.SMALL.replace("spacing", "basis"))))
                .isNotEmpty();
        assertThat(validator.validate(yaml(Run.SMALL.replace("toys: 6", "toys: 2.5"))))
                .isNotEmpty();
    }

    private <T> void assertChoices(String pointer, Choices<T> choices, T[] values) {
        assertThat(schema.at(pointer + "/enum"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(values).map(choices.naming()).toList());
    }

    private Iterable<String> keys(String pointer) {
        return schema.at(pointer + "/properties")::fieldNames;
    }

    private static JsonNode yaml(String text) {
        return new ObjectMapper().valueToTree(new Yaml().load(text));
    }
}
