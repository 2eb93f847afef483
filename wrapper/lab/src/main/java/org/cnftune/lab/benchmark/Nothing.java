package org.cnftune.lab.benchmark;

/** The empty Java program that wrapper calls are measured against. */
final class Nothing {
  private Nothing() {}

  public static void main(String[] arguments) {}
}
