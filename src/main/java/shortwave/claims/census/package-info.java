/**
 * Runs protocols on many networks and checks the paper's lemmas on each. Start at {@link
 * shortwave.claims.census.Census}.
 */
package shortwave.claims.census;
