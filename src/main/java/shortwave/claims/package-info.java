/**
 * A verdict on each statement of the paper, with evidence that can be rerun. Start at {@link
 * shortwave.claims.Audit}.
 */
package shortwave.claims;
