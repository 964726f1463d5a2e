package shortwave.oracle;

import shortwave.core.Network;

/** One check of one protocol on one network. */
record Trial(Subject subject, Check check, String networkName, Network network) {
  String group() {
    return subject + " " + check;
  }

  Trial on(Network other) {
    return new Trial(subject, check, networkName, other);
  }
}
