/** Size discovery in about as many rounds as the diameter, as {@code specs/fast.md} states it. */
package shortwave.fastsize;
