package org.gammatoys.runner.extract;

import java.util.List;

/** One data set, ready for the estimators of a study. Each kind of data has its own, and {@link ExtractionRunner} does the rest. */
interface DataFits {
    Extraction.Data data();

    /** What is doubtful in the study and the data as a whole. */
    List<String> warnings();

    /** One analysis for each name of the study's entry of this index, with what is doubtful in the data that it used. */
    List<Extraction.Named> fit(int entry);
}
