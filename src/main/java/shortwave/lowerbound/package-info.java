/**
 * The paper's lower bound on label length, made runnable: histories, patterns, their count and an
 * adversary. The proof for all algorithms is in {@code proofs/coq}.
 */
package shortwave.lowerbound;
