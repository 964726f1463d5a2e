/** Diameter discovery with 1-bit labels in linear time, as {@code specs/fast.md} states it. */
package shortwave.fastdiameter;
