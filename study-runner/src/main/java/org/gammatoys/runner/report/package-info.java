/**
 * Tables for the terminal, and each command's self-contained HTML page. Start at {@code StudyReport}.
 *
 * <p>A class named {@code ...Report} lays out one command's {@code Page}. It takes each {@code Table} from a {@code ...Tables} class, which
 * also gives the terminal's text, and its plots from the {@code ...Plots} classes. The page escapes all text, and draws the plots only
 * when it is written. {@code Symbols} spells the parameters and their errors, and {@code PointLabels} puts a study's keys into words.
 */
package org.gammatoys.runner.report;
