package org.feedernet.solver;

/** Our own search with its proof, or the adaptive neighbourhood search of Polat (2013). */
public enum Algorithm {
    DEFAULT,
    ANS
}
