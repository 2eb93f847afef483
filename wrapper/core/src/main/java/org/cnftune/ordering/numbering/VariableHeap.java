package org.cnftune.ordering.numbering;

/** A binary heap of all variables: the highest priority first, then the lowest number. */
final class VariableHeap {
  private final int[] heap;
  private final int[] position;
  private final double[] priority;
  private int size;

  VariableHeap(int variables) {
    heap = new int[variables + 1];
    position = new int[variables + 1];
    priority = new double[variables + 1];
    size = variables;
    for (int variable = 1; variable <= variables; variable++) {
      put(variable, variable);
    }
  }

  /** Adds to the priority of a variable that has not been popped. */
  void raise(int variable, double amount) {
    priority[variable] += amount;
    int at = position[variable];
    for (; at > 1 && before(variable, heap[at / 2]); at /= 2) {
      put(heap[at / 2], at);
    }
    put(variable, at);
  }

  int pop() {
    int top = heap[1];
    int last = heap[size--];
    int at = 1;
    for (int child = 2; child <= size; child = 2 * at) {
      if (child < size && before(heap[child + 1], heap[child])) {
        child++;
      }
      if (!before(heap[child], last)) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(last, at);
    return top;
  }

  private boolean before(int a, int b) {
    return priority[a] > priority[b] || (priority[a] == priority[b] && a < b);
  }

  private void put(int variable, int at) {
    heap[at] = variable;
    position[variable] = at;
  }
}
