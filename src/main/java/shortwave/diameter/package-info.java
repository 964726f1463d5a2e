/** The paper's Diameter Discovery, as {@code specs/diameter.md} states it. */
package shortwave.diameter;
