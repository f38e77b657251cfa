package org.gammatoys.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows an upper and a lower error as papers print them, and says what to give instead. */
public final class AsymmetricErrors {
    /** The cause and the cure, where the two sizes are not known. */
    public static final String ADVICE =
            "asymmetric errors cannot be used, since the fit takes each error as Gaussian. Give one error for each value: the mean of the two sizes, or the larger if they differ much";

    private static final String SIZE = "(\\d{1,20}[.,]\\d{1,20}|\\.?\\d{1,20})((?:[eE][+-]?\\d{1,2})?)";
    private static final String MINUS = "[-\u2212\u2013]";
    private static final String BETWEEN = "[\\s,;/^_{}()$]{0,8}";
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile("(?<![eE])\\+ ?" + SIZE + BETWEEN + "(?<![eE])" + MINUS + " ?" + SIZE),
            Pattern.compile("(?<![eE])" + MINUS + " ?" + SIZE + BETWEEN + "(?<![eE])\\+ ?" + SIZE),
            Pattern.compile("^" + SIZE + "(?: ?/ ?| )" + MINUS + SIZE + "$"));

    private AsymmetricErrors() {}

    /** The cause and the cure, if the text holds such a pair as {@code +0.5 -0.3} or <code>^{+5.2}_{-5.1}</code>. */
    public static Optional<String> advice(String text) {
        return FORMS.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::find)
                .findFirst()
                .map(pair -> advice(size(pair, 1), size(pair, 3)));
    }

    /** The same, for two errors of either sign. */
    public static String advice(BigDecimal one, BigDecimal other) {
        BigDecimal mean = one.abs().add(other.abs()).divide(BigDecimal.valueOf(2), MathContext.DECIMAL64);
        return ADVICE + ". Here the mean is " + Words.number(mean.doubleValue());
    }

    private static BigDecimal size(Matcher pair, int group) {
        return new BigDecimal(pair.group(group).replace(',', '.') + pair.group(group + 1));
    }
}
