package org.gammatoys.input.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.input.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final double X = 3;
    private static final double Y = -0.5;

    /** A random formula with no more brackets than the usual rules need, and its value. */
    private record Written(String text, int precedence, double value) {
        String within(int least) {
            return precedence < least ? "(" + text + ")" : text;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x1^2 | -9
            -x1**2 | -9
            2^x1^2 | 512
            2^-x1*4 | 0.5
            Y^3 | -0.125
            Y^-2 | 4
            12/x1/2 | 2
            12/x1*2 | 8
            1-x1-1 | -3
            +x1 - -Y | 2.5
            x1 \u2212 1e\u22121 | 2.9
            010 + .5 + 1. + 2E1 | 31.5
            1 + Y > 0 | 1
            (x1 <= 3) + 2*(x1 < 3) + 4*(Y >= -0.5) + 8*(Y>-0.5) | 5
            log(exp(2)) + ln(1) + log10(1000) | 5
            atan2(1, 0) / pi | 0.5
            min(X1, Y) * MAX(x1, Y) | -1.5
            sqrt(abs(8*Y)) * sign(Y) + floor(Y) | -3
            sin(pi/6) + 2*cos(pi/3) + 4*tan(pi/4) | 5.5
            (asin(Y) + 2*acos(Y) + 2*atan(1)) * 3/pi | 5
            cosh(log(2)) + 2*sinh(log(2)) + 5*tanh(log(2)) | 5.75
            hypot(x1, 4) | 5
            """)
    void readsAsAPhysicistWould(String text, double expected) {
        assertThat(valueOf(parse(text))).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2x1 | 2 | write * to multiply
            x1 (Y) | 4 | write * to multiply
            1.2.3 | 4 | operator is missing
            x1Y | 1 | is unknown
            2 * y | 5 | so write Y
            sqr(Y) | 1 | A square is x^2
            1 + cos | 5 | needs round brackets
            Y\u00b2 | 2 | cannot be in a formula
            Y \u2013 1 | 3 | cannot be in a formula
            Y == 1 | 3 | cannot be in a formula
            0,5*Y | 2 | write decimals with a point
            log(Y, 10) | 4 | takes one argument, not 2
            atan2(Y) | 6 | takes two arguments, not 1
            atan2(Y | 6 | put a formula that has one in quotes
            Y) | 2 | never opened
            () | 2 | value is missing
            Y * / 2 | 5 | value is missing
            Y + | 4 | missing at the end
            0 < Y < 1 | 7 | cannot be chained
            1e999 | 1 | too large
            """)
    void refusesWithThePlace(String text, int place, String cause) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yaml:7: axes: in '" + text + "', at character " + place + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"sqrt(Y) > 0", "sqrt(Y)^0", "1^sqrt(Y)", "max(sqrt(Y), 1)", "sign(log(Y))"})
    void nothingHidesANaN(String text) {
        assertThat(valueOf(parse(text))).isNaN();
    }

    @Test
    void aRiskyPartKnowsItsPlace() {
        assertThat(parse("1 + (x1 + sqrt(Y)) / 2").riskyParts())
                .map(part -> part.error("fails").getMessage().replaceFirst(".*2'", ""))
                .containsExactly(
                        ", at character 11: the result of 'sqrt' fails",
                        ", at character 20: the result of '/' fails",
                        " fails");
    }

    @Property(tries = 300, seed = "1")
    void aRandomFormulaHasItsValueAndSoHasItsStandardSpelling(@ForAll long seed) {
        Written written = random(new SplittableRandom(seed), 4);
        Formula formula = parse(written.text);
        Formula again = parse(formula.text());
        assertThat(again.text()).isEqualTo(formula.text());
        assertThat(List.of(valueOf(formula), valueOf(again))).as(written.text).containsOnly(written.value);
    }

    @Property(tries = 2000, seed = "1")
    void anyWordsGiveAFormulaOrAnInputError(@ForAll long seed) {
        List<String> words = List.of("x1", "Y", "2", "-", "+", "*", "^", "<", "(", ")", ",", "abs(", "min(", " ");
        String text = new SplittableRandom(seed)
                .ints(1 + (seed & 7), 0, words.size())
                .mapToObj(words::get)
                .collect(Collectors.joining());
        try {
            Formula formula = parse("Y+" + text);
            assertThat(Double.valueOf(valueOf(parse(formula.text())))).isEqualTo(Double.valueOf(valueOf(formula)));
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("at character");
        }
    }

    private static Written random(SplittableRandom random, int depth) {
        if (depth == 0) {
            return List.of(new Written("x1", 5, X), new Written("Y", 5, Y), new Written("1.25", 5, 1.25))
                    .get(random.nextInt(3));
        }
        Written a = random(random, random.nextInt(depth));
        Written b = random(random, depth - 1);
        return switch (random.nextInt(8)) {
            case 0 -> binary(a, "+", b, 1, (x, y) -> x + y);
            case 1 -> binary(a, " - ", b, 1, (x, y) -> x - y);
            case 2 -> binary(a, "*", b, 2, (x, y) -> x * y);
            case 3 -> binary(a, "/", b, 2, (x, y) -> x / y);
            case 4 -> new Written("-" + b.within(3), 3, -b.value);
            case 5 -> new Written(b.within(5) + "**2", 4, b.value * b.value);
            case 6 ->
                new Written(
                        a.within(1) + "<" + b.within(1),
                        0,
                        Double.isNaN(a.value) || Double.isNaN(b.value) ? Double.NaN : a.value < b.value ? 1 : 0);
            default -> new Written("max(" + a.text + "," + b.text + ")", 5, Math.max(a.value, b.value));
        };
    }

    private static Written binary(Written a, String symbol, Written b, int precedence, DoubleBinaryOperator value) {
        return new Written(
                a.within(precedence) + symbol + b.within(precedence + 1),
                precedence,
                value.applyAsDouble(a.value, b.value));
    }

    private static Formula parse(String text) {
        return Formula.parse(
                new Value(new Node.Scalar(new Location("s.yaml", 7), text, false), "axes"), List.of("x1", "Y"));
    }

    private static double valueOf(Formula formula) {
        double[] out = new double[2];
        formula.evaluate(new double[][] {{0, X}, {0, Y}}, 2, out);
        return out[1];
    }
}
