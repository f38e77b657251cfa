package org.gammatoys.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** A new constant or subtype can break a caller's switch, and japicmp does not count either as a break. */
class ReleasedTypesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/golden/types.csv", numLinesToSkip = 1)
    void keepTheirMembersInOrder(Class<?> type, String members) {
        Stream<String> names = type.isEnum()
                ? Stream.of(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name())
                : Stream.of(type.getPermittedSubclasses()).map(Class::getSimpleName);
        assertThat(names).containsExactly(members.split(" ", -1));
    }
}
