/**
 * Tests other implementations against ours: {@link shortwave.oracle.Traces}, {@link
 * shortwave.oracle.Conformance} and {@link shortwave.oracle.Vectors}. The formats are in {@code
 * specs/wire.md}.
 */
package shortwave.oracle;
