/** Times the program beside plain baselines. The benchmarks of hidden classes are in those classes' packages. */
package org.gammatoys.benchmarks;
