/** From an antenna and the ranges of its inputs to a checked formula or numerical model, and its files. */
package org.coldbench.modelling;
