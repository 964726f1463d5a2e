/** Reads networks from users' files, and writes files and terminal text safely. */
package shortwave.io;
