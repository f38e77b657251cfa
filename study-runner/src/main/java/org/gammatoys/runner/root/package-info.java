/** Reads flat columns of TTree and RNTuple, and TH2, from ROOT files. It knows no physics, and never writes. */
package org.gammatoys.runner.root;
