package brd.braid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.job.MathException;
import brd.job.Resources;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrbitFileTest {
  private static final String SAVED = Resources.text(OrbitFileTest.class, "version1.orbits");

  private static String reason(String text) {
    return String.valueOf(
        assertThrows(MathException.class, () -> OrbitFile.read(text)).getMessage());
  }

  @Test
  void aFileOfVersionOneOpensWhole() {
    List<BraidOrbit> orbits = OrbitFile.read(SAVED);
    assertEquals(
        List.of(18, 9, 9, 3, 4), orbits.stream().map(orbit -> orbit.elements().size()).toList());
    assertEquals(orbits, OrbitFile.read(SAVED.replace("\n", "\r\n")));
    assertEquals(orbits, OrbitFile.read(OrbitFile.write(orbits)));
  }

  @Test
  void aFileOfVersionTwoOpensWhole() {
    String saved = Resources.text(OrbitFileTest.class, "version2.orbits");
    List<BraidOrbit> orbits = OrbitFile.read(saved);
    assertEquals(
        List.of(2880, 1152), orbits.stream().map(orbit -> orbit.elements().size()).toList());
    assertEquals(2, orbits.get(0).surface().genus());
    assertEquals(orbits, OrbitFile.read(OrbitFile.write(orbits)));
  }

  @Test
  void damageAndNewerVersionsAreRefusedWithTheReason() {
    assertTrue(reason(SAVED.replace("orbits 1", "orbits 3")).contains("format version 3"));
    assertTrue(reason(SAVED.replace("orbit 18", "orbit 19")).contains("checksum"));
    assertTrue(reason("G := 1;").contains("not a file of saved orbits"));
    for (int length = "brd orbits 1".length(); length < SAVED.length() - 1; length++) {
      assertTrue(reason(SAVED.substring(0, length)).contains("damaged"));
    }
  }
}
