package io.effing.media.internal.fetch;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which addresses may be connected to: those of the public internet, and some or all others. */
public final class AddressRule {
  /** IANA's special-purpose blocks, multicast, and the reserved rest. */
  private static final List<Block> NOT_PUBLIC =
      Stream.of(
              "0.0.0.0/8",
              "10.0.0.0/8",
              "100.64.0.0/10",
              "127.0.0.0/8",
              "169.254.0.0/16",
              "172.16.0.0/12",
              "192.0.0.0/24",
              "192.0.2.0/24",
              "192.88.99.0/24",
              "192.168.0.0/16",
              "198.18.0.0/15",
              "198.51.100.0/24",
              "203.0.113.0/24",
              "224.0.0.0/3",
              "2001::/23",
              "2001:db8::/32",
              "3fff::/20")
          .map(Block::of)
          .toList();

  private static final Block GLOBAL_UNICAST = Block.of("2000::/3");
  private static final Block NAT64 = Block.of("64:ff9b::/96");
  private static final Block SIX_TO_FOUR = Block.of("2002::/16");

  public static final AddressRule ANY = new AddressRule(address -> true, "all");
  public static final AddressRule PUBLIC = new AddressRule(address -> false, "public");

  private final Predicate<InetSocketAddress> allowsPrivate;
  private final String name;

  private AddressRule(Predicate<InetSocketAddress> allowsPrivate, String name) {
    this.allowsPrivate = allowsPrivate;
    this.name = name;
  }

  public static AddressRule publicAnd(Predicate<InetSocketAddress> test) {
    return new AddressRule(test, UUID.randomUUID().toString());
  }

  boolean allows(InetSocketAddress target) {
    return !target.isUnresolved()
        && (isPublic(target.getAddress().getAddress()) || allowsPrivate.test(target));
  }

  /** Differs between rules that may differ, so that a cache is no way round a stricter one. */
  @Override
  public String toString() {
    return name;
  }

  private record Block(BigInteger prefix, int addressBytes, int hostBits) {
    static Block of(String cidr) {
      int slash = cidr.indexOf('/');
      try {
        byte[] start =
            InetAddress.getByName(cidr.substring(0, slash)).getAddress(); // a literal: no look-up
        int hostBits = 8 * start.length - Integer.parseInt(cidr.substring(slash + 1));
        return new Block(new BigInteger(1, start).shiftRight(hostBits), start.length, hostBits);
      } catch (UnknownHostException e) {
        throw new IllegalArgumentException(cidr, e);
      }
    }

    boolean contains(byte[] address) {
      return address.length == addressBytes
          && new BigInteger(1, address).shiftRight(hostBits).equals(prefix);
    }
  }

  private static boolean isPublic(byte[] address) {
    // Two kinds of IPv6 address only carry an IPv4 one.
    if (NAT64.contains(address)) {
      return isPublic(Arrays.copyOfRange(address, 12, 16));
    }
    if (SIX_TO_FOUR.contains(address)) {
      return isPublic(Arrays.copyOfRange(address, 2, 6));
    }
    return (address.length == 4 || GLOBAL_UNICAST.contains(address))
        && NOT_PUBLIC.stream().noneMatch(block -> block.contains(address));
  }
}
