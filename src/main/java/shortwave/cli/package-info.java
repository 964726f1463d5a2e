/** The command line. Nothing here is for use as a library. */
package shortwave.cli;
