/** Reads flat columns of TTree and RNTuple, and maps (TH2, TEfficiency, TProfile2D), from ROOT files. It knows no physics, and never writes. */
package org.gammatoys.runner.root;
