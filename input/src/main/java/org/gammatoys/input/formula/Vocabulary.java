package org.gammatoys.input.formula;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammatoys.input.formula.FormulaLexer.Word;

/** The words that one kind of formula allows. The grammar is the same for all. */
interface Vocabulary {
    /** How the messages end for four common slips, since the remedy depends on the kind of formula. */
    record Advice(String chainedComparison, String strayComma, String missingOperator, String unclosedBracket) {}

    /**
     * What the lexer and the parser look up.
     *
     * @param pattern matches any word. Its last alternative is {@link FormulaLexer#SYMBOL}, and its numbers are the group "number"
     */
    record Syntax(Pattern pattern, List<String> operators, Advice advice) {}

    Syntax syntax();

    /** The number or name that was just matched, spelt as the parser needs it. Refuses a name that is not allowed. */
    Word word(Matcher match, String typed, int place, FormulaLexer lexer);

    /** Why a symbol that is not among the operators is refused. */
    String refusal(String symbol);
}
