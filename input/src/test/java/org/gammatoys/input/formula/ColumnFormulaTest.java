package org.gammatoys.input.formula;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.YamlReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnFormulaTest {
    private static final Map<String, Double> ROW = Map.of(
            "a", 3.0, "A", 5.0, "zero", 0.0, "bad", Double.NaN, "B.M", 2.0, "m2 (GeV^2)", 7.0, "sign", -1.0, "e6", 4.0);

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a*1e6/e6 ; 750000
            A-a ; 2
            B.M*`m2 (GeV^2)` ; 14
            sign*sign(a) ; -1
            a>2&&A<=5 ; 1
            a==3 || a!=3 && zero ; 1
            (a==3 || a!=3) && zero ; 0
            zero && zero || a ; 1
            !zero + 1 ; 2
            !(a > 4) && !!a && !-zero ; 1
            a == -sign*3 ; 1
            a>2 && -a<0 ; 1
            TMath::Abs(sign) + fabs(sign) + std::pow(a, 2) + TMath::Power(2, a) + cos(TMath::Pi()) ; 18
            zero && bad > 1 ; 0
            bad > 1 && zero ; 0
            bad > 1 || a ; 1
            bad > 1 && a ; NaN
            bad != 1 || zero ; NaN
            !(bad == 1) ; NaN
            isfinite(bad) + 2*isfinite(a/zero) + 4*isfinite(a) + 8*TMath::IsNaN(bad) + 16*isnan(a) ; 12
            (A & 4) == 4 && (a & 4) == 0 ; 1
            A & 4 == 4 ; 1
            a | 8 & 12 ; 11
            (a > 1) & (a < 2) ; 0
            a > 1 & a < 4 ; 1
            ~(a > 4) & (a > 1) ; 1
            A & ~1 ; 4
            1 << a >> 1 ; 4
            1 << a + 1 ; 16
            7.9 % a + -A % a ; -1
            2 * A % a ; 1
            a % zero ; NaN
            zero ? bad : a > 4 ? 1 : 2 ; 2
            a || zero ? 7 : 8 ; 7
            bad ? 1 : 1 ; NaN
            0x1e+1 + 010 + 10ULL + 25.f + 1e2f + 2f ; 178
            0.3f > 0.3 ; 1
            a \u2212 5e\u22121 ; 2.5
            -a^2 + 2**-1 ; -8.5
            TMath::Sq(a) + TMath::Sign(a, -2) + TMath::Log2(8) ; 9
            TMath::Nint(2.5) + round(2.5) + round(-2.5) + int(-7.9) + TMath::Ceil(0.1) ; -4
            TMath::Even(a) + 2*TMath::Odd(a) + fmod(7.5, a) + TMath::TwoPi()/TMath::PiOver2() ; 7.5
            abs(TMath::Prob(7.9, a) - 0.04812425184416017) < 1e-14 ; 1
            9007199254740993 - 9007199254740992 ; 1
            (1 << 63 | 1) % 10 + (2^60 + 1 > 2^60) ; 10
            """)
    void readsAsRootWould(String text, double expected) {
        ColumnFormula formula = parse(text);
        double[] values = formula.columns().stream()
                .mapToDouble(name -> requireNonNull(ROW.get(name)))
                .toArray();
        assertThat(Double.valueOf(formula.evaluate(values))).isEqualTo(Double.valueOf(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ~(a > 1) && a ; 10 ; write ! to negate
            ~(a > 1) ; 1 ; write ! to negate
            not a > 1 ; 1 ; whole condition in the brackets
            a => 1 ; 3 ; write >=
            a ? 1 ; 3 ; has no :
            TMath::Sqr(a) ; 1 ; the functions are
            pow(a) ; 4 ; takes two arguments
            a > 1 or a < 0 ; 7 ; write || for 'or'
            a = 1 ; 3 ; write ==
            1 < a < 2 ; 7 ; a < x && x < b
            a ! a ; 3 ; operator is missing
            a && ; 5 ; missing at the end
            B_M[i] ; 4 ; index must be a whole number
            m2(KS + 1) ; 1 ; names of particles
            `a ; 1 ; cannot be in a formula
            """)
    void refusesWithThePlace(String text, int place, String cause) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yaml:7: cut: in '" + text + "', at character " + place + ": ")
                .hasMessageContaining(cause);
    }

    @Property(tries = 3000, seed = "1")
    void anyWordsGiveAFormulaOrAnInputError(@ForAll long seed) {
        List<String> words = List.of(
                "a", "2", "-", "!", "&&", "||", "==", "^", "<", "(", ")", "`", "pow(", ",", " ", "?", ":", "%", "<<",
                "&");
        String text = new SplittableRandom(seed)
                .ints(1 + (seed & 7), 0, words.size())
                .mapToObj(words::get)
                .collect(Collectors.joining());
        try {
            ColumnFormula formula = parse("a*0&&(" + text + ")");
            assertThat(formula.columns()).startsWith("a");
            assertThat(parse("0&&(" + formula.text() + ")").evaluate(new double[9]))
                    .isZero();
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("at character");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"!a", "! a", "! (a > 1) && b"})
    void yamlDoesNotTakeANegationForATag(String cut) throws IOException {
        assertThat(cutOf("# \ud835\udefe\ncut: " + cut + " # why\nnext: !!str 1\n"))
                .isEqualTo(cut);
        assertThat(cutOf("cut: !!str b\n")).isEqualTo("b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"!(a > 1)", "!a || b", "!a && b", "!!a", "`a b` > 1", "*.root"})
    void whatYamlCannotReadIsToldToTakeQuotes(String cut) {
        assertThatThrownBy(() -> cutOf("cut: " + cut + "\n")).hasMessageContainingAll(":1: ", "must be in quotes");
    }

    @Test
    void aCutMayRunOverSeveralLines() throws IOException {
        assertThat(cutOf("cut: |\n  a > 1\n  && b < 2\n")).isEqualTo("a > 1 && b < 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a && (b < 1 && c) && (d || e) ; a @ b < 1 @ c @ d || e
            a && b || c ; a && b || c
            a && b ? c : d ; a && b ? c : d
            !(a && b) ; !(a && b)
            (a > 1) * (b > 1) & (c > 1) ; a > 1 @ b > 1 @ c > 1
            a & b ; a & b
            """)
    void termsMustAllHold(String text, String terms) {
        assertThat(parse(text).terms()).extracting(ColumnFormula::text).containsExactly(terms.split(" @ "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a & 4 == 0 ; 1
            a % 4 * 2 ; 1
            a << 2 + 1 ; 1
            2^a^2 ; 1
            (a & 4) == 0 && (a % 4) * 2 && 2 * a % 4 && a << (2 + 1) && a > 1 & a < 2 ; 0
            """)
    void whatMayBeReadInTwoWaysIsWarnedOf(String text, int warnings) {
        assertThat(parse(text).warnings()).hasSize(warnings);
    }

    @Test
    void elementsAndMassesAreNames() {
        assertThat(parse("COV [2][ 1] + `a b`[0] + m2( KS,pim ) + Entry$").columns())
                .containsExactly("COV[2][1]", "a b[0]", "m2(KS, pim)", "Entry$");
    }

    @Test
    void aliasesAreExpandedInBrackets() {
        Map<String, String> aliases = Map.of("x", "a + y", "y", "1", "p", "q", "q", "p", "odd", "Sum$(v)");
        Function<String, Optional<String>> find = name -> Optional.ofNullable(aliases.get(name));
        assertThat(parse("2 * x > y").expand(find).text()).isEqualTo("2 * (a + (1)) > (1)");
        assertThatThrownBy(() -> parse("p").expand(find)).hasMessageContaining("defined by itself");
        assertThatThrownBy(() -> parse("odd").expand(find)).hasMessageContaining("the alias 'odd': in 'Sum$(v)'");
    }

    @Property(tries = 300, seed = "1")
    void integersOf64BitsAreExact(@ForAll long a, @ForAll long b) {
        String x = "(" + a + ")";
        String y = "(" + b + ")";
        int shift = (int) (b & 63);
        assertThat(parse(String.join(
                                " && ",
                                "(" + x + " & " + y + ") == " + (a & b),
                                "(" + x + " | ~" + y + ") == " + (a | ~b),
                                x + " >> " + shift + " == " + (a >> shift),
                                x + " % (" + y + " | 1) == " + a % (b | 1),
                                x + " != " + (a ^ 1),
                                "(" + x + " < " + y + ") == " + (a < b ? 1 : 0)))
                        .evaluate(new double[0]))
                .isOne();
    }

    private String cutOf(String yaml) throws IOException {
        Node read = YamlReader.read(InputFile.of(Files.writeString(folder.resolve("s.yaml"), yaml)));
        return ColumnFormula.parse(Section.root(read).value("cut")).text();
    }

    private static ColumnFormula parse(String text) {
        return ColumnFormula.parse(new Value(new Node.Scalar(new Location("s.yaml", 7), text, false), "cut"));
    }
}
