/**
 * Arithmetic that users type. It is not part of the API.
 *
 * <p>Start at {@link Formula}, whose variables are known beforehand, as on the Dalitz plot; or at {@link ColumnFormula},
 * a cut or a formula of a file's columns in ROOT's spelling. Both are read in the same way. {@code FormulaLexer} cuts
 * the text into the words that a {@code Vocabulary} allows, which is {@code PlotVocabulary} or {@code ColumnVocabulary},
 * and {@code FormulaParser} builds a tree of them, an {@code Expression}. {@code Operation} holds what each operator
 * and function computes.
 *
 * <p>A {@link Formula} works out its tree for a block of points at a time. {@code ColumnEvaluation} does so for one
 * row, and also keeps large integers exact and notes where ROOT would give another value.
 */
package org.gammatoys.input.formula;
