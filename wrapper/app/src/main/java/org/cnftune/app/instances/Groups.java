package org.cnftune.app.instances;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Which formulas are related, such as one circuit at several bounds. A group is never split, and is
 * one unit of an interval.
 *
 * @param labels by file, a label that the members of a group share; a file without one is alone
 */
public record Groups(Map<String, String> labels) {
  /** Every formula is a group of its own. */
  public static final Groups NONE = new Groups(Map.of());

  /** A key that the members of a group share. */
  public String of(PinnedInstance instance) {
    return labels.getOrDefault(instance.file(), instance.file());
  }

  /** The groups, in the order of their first members. */
  public List<List<PinnedInstance>> among(List<PinnedInstance> instances) {
    return List.copyOf(
        instances.stream()
            .collect(Collectors.groupingBy(this::of, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** The names in each group that has several members. */
  public List<List<String>> names(List<PinnedInstance> instances) {
    return among(instances).stream()
        .filter(group -> group.size() > 1)
        .map(group -> group.stream().map(PinnedInstance::name).sorted().toList())
        .toList();
  }

  /** From an instance's name to its unit in an interval. */
  public UnaryOperator<String> units(List<PinnedInstance> instances) {
    Map<String, String> byName = new HashMap<>();
    instances.forEach(each -> byName.put(each.name(), of(each)));
    return name -> byName.getOrDefault(name, name);
  }

  /** The instances that are related to none of the seen ones. */
  public List<PinnedInstance> unseen(List<PinnedInstance> instances, List<PinnedInstance> seen) {
    Predicate<List<PinnedInstance>> meets = meeting(seen);
    return instances.stream().filter(each -> !meets.test(List.of(each))).toList();
  }

  /** Tests whether a group holds one of some instances, or a relative of one. */
  public Predicate<List<PinnedInstance>> meeting(List<PinnedInstance> instances) {
    Set<String> taken = instances.stream().map(this::of).collect(Collectors.toSet());
    return group -> taken.contains(of(group.get(0)));
  }

  /** These groups, joined wherever the others say that formulas are related. */
  public Groups joinedWith(Groups others) {
    List<String> files = List.copyOf(labels.keySet());
    Partition partition = new Partition(files.size());
    partition.joinEqual(i -> Optional.ofNullable(labels.get(files.get(i))));
    partition.joinEqual(i -> Optional.ofNullable(others.labels.get(files.get(i))));
    return of(files, partition);
  }

  static Groups of(List<String> files, Partition partition) {
    Map<String, String> labels = new TreeMap<>();
    for (int i = 0; i < files.size(); i++) {
      labels.put(files.get(i), "group " + partition.find(i));
    }
    return new Groups(labels);
  }
}
