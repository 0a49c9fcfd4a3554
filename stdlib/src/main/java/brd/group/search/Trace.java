package brd.group.search;

import brd.number.IntList;

/** The numbers that one refinement produced on the left, which the right must produce again. */
final class Trace {
  private final IntList numbers;
  private final boolean recording;
  private int read;

  Trace() {
    this(new IntList(), true);
  }

  private Trace(IntList numbers, boolean recording) {
    this.numbers = numbers;
    this.recording = recording;
  }

  Trace replay() {
    return new Trace(numbers, false);
  }

  boolean isRecording() {
    return recording;
  }

  /** On the left, records the number and returns it; on the right, returns the left's. */
  int share(int number) {
    if (recording) {
      numbers.add(number);
      return number;
    }
    return numbers.get(read++);
  }

  boolean agrees(int number) {
    return share(number) == number;
  }
}
