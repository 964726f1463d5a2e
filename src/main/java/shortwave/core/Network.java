package shortwave.core;

/** An immutable simple undirected graph on the nodes {@code 0..size()-1}. */
public final class Network {
  final /*@ spec_public @*/ int[] offsets;
  final /*@ spec_public @*/ int[] targets;

  /*@ public invariant offsets.length >= 2;
    @ public invariant (\forall \bigint v; 0 <= v && v < offsets.length;
    @     0 <= offsets[v] && offsets[v] <= targets.length);
    @ public invariant (\forall \bigint v; 0 <= v && v < offsets.length - 1;
    @     offsets[v] <= offsets[v + 1]);
    @ public invariant (\forall \bigint a; 0 <= a && a < targets.length;
    @     0 <= targets[a] && targets[a] < offsets.length - 1);
    @*/
  //+KEY@ accessible \inv: this.*, offsets[*], targets[*];

  /** Copies and checks a graph in compressed sparse row form. */
  public Network(int[] offsets, int[] targets) {
    this.offsets = java.util.Arrays.copyOf(offsets, offsets.length);
    this.targets = java.util.Arrays.copyOf(targets, targets.length);
    Rows.check(this.offsets, this.targets);
  }

  /** Returns the number of nodes. */
  /*@ public normal_behavior
    @   ensures \result == offsets.length - 1;
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int size() {
    return offsets.length - 1;
  }

  /** Returns the number of edges. */
  /*@ public normal_behavior
    @   ensures \result == targets.length / 2;
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int edgeCount() {
    return targets.length / 2;
  }

  /** Returns the largest degree, in time linear in the number of nodes. */
  /*@ public normal_behavior
    @   ensures (\forall \bigint v; 0 <= v && v < offsets.length - 1;
    @       offsets[v + 1] - offsets[v] <= \result);
    @   ensures (\exists \bigint v; 0 <= v && v < offsets.length - 1;
    @       offsets[v + 1] - offsets[v] == \result);
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int maxDegree() {
    int busiest = 0;
    /*@ loop_invariant 0 <= busiest && busiest < v && v <= offsets.length - 1;
      @ loop_invariant (\forall \bigint w; 0 <= w && w < v;
      @     offsets[w + 1] - offsets[w] <= offsets[busiest + 1] - offsets[busiest]);
      @ decreases offsets.length - v;
      @*/
    //+KEY@ loop_writes \strictly_nothing;
    for (int v = 1; v < size(); v++) {
      if (degree(v) > degree(busiest)) {
        busiest = v;
      }
    }
    return degree(busiest);
  }

  /** Returns the number of neighbours of {@code v}. */
  /*@ public normal_behavior
    @   requires 0 <= v && v < offsets.length - 1;
    @   ensures \result == offsets[v + 1] - offsets[v] && \result >= 0;
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int degree(int v) {
    return offsets[v + 1] - offsets[v];
  }

  /** Returns neighbour {@code i} of {@code v}, counted from 0 in ascending order. */
  /*@ public normal_behavior
    @   requires 0 <= v && v < offsets.length - 1;
    @   requires 0 <= i && i < offsets[v + 1] - offsets[v];
    @   ensures \result == targets[offsets[v] + i];
    @   ensures 0 <= \result && \result < offsets.length - 1;
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int neighbour(int v, int i) {
    return targets[offsets[v] + i];
  }

  /** Returns the first arc of {@code v}; its arcs end before {@code firstArc(v + 1)}. */
  /*@ public normal_behavior
    @   requires 0 <= v && v < offsets.length;
    @   ensures \result == offsets[v] && 0 <= \result && \result <= targets.length;
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int firstArc(int v) {
    return offsets[v];
  }

  /** Returns the node that {@code arc} leads to. */
  /*@ public normal_behavior
    @   requires 0 <= arc && arc < targets.length;
    @   ensures \result == targets[arc] && 0 <= \result && \result < offsets.length - 1;
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int target(int arc) {
    return targets[arc];
  }
}
