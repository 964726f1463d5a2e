/** The entry points of the library; start at {@link shortwave.Shortwave}. */
package shortwave;
