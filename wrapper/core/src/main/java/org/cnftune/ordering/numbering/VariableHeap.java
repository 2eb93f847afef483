package org.cnftune.ordering.numbering;

/** A binary heap of raised variables: the highest priority first, then the lowest number. */
final class VariableHeap {
  private final int[] heap;

  /** By variable, its place in the heap from 1, or 0 before it is raised. */
  private final int[] position;

  private final double[] priority;
  private int size;

  /** Starts empty, and takes over the variables' first priorities. */
  VariableHeap(double[] priority) {
    this.priority = priority;
    heap = new int[priority.length];
    position = new int[priority.length];
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Adds to the priority of a variable that has not been popped. */
  void raise(int variable, double amount) {
    priority[variable] += amount;
    int at = position[variable] == 0 ? ++size : position[variable];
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
