/** Turns a run into one HTML page that replays it; start at {@link shortwave.view.RunPage}. */
package shortwave.view;
