package shortwave.oracle;

/** A failed trial, with the run that led to the fault and the program's log. */
record Failure(Trial trial, Fault fault, Recording recording, String log) {}
