/**
 * Arithmetic that users type. It is not part of the API.
 *
 * <p>Start at {@link Formula}, whose variables are known beforehand, as in an efficiency; or at {@link ColumnFormula},
 * a cut or a formula of a file's columns in ROOT's spelling. Each has its own lexer, since they allow different words.
 * {@code FormulaParser} builds an {@code Expression} of either's words, and {@code Operation} holds what each operator
 * and function computes.
 */
package org.gammatoys.input.formula;
