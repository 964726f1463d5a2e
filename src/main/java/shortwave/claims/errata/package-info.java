/**
 * The paper's errors and gaps, each with a protocol that lacks just its repair. Start at {@link
 * shortwave.claims.errata.Erratum}.
 */
package shortwave.claims.errata;
