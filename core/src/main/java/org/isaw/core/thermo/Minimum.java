package org.isaw.core.thermo;

/** The least k_U/k over all beta > 0, and where it lies. */
public record Minimum(double kuOverK, double beta) {}
