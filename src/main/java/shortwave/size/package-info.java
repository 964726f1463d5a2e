/** The paper's Size Discovery, repaired, as {@code specs/size.md} states it. */
package shortwave.size;
