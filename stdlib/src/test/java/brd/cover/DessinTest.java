package brd.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import brd.draw.PlanarLayout;
import brd.draw.Svg;
import brd.perm.Images;
import brd.perm.Perm;
import java.awt.geom.Line2D;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DessinTest {
  @Property(tries = 25)
  void thePictureIsPlanarAndKeepsTheCyclicOrders(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 9) int degree,
      @ForAll @IntRange(min = 1, max = 3) int others) {
    List<Perm> entries = new ArrayList<>(List.of(Perm.cycle(Images.identity(degree))));
    List<Integer> points = new ArrayList<>(IntStream.range(0, degree).boxed().toList());
    for (int i = 0; i < others; i++) {
      Collections.shuffle(points, new Random(seed + i));
      entries.add(Perm.ofImages(points.stream().mapToInt(Integer::intValue).toArray()));
    }
    int[][] graph = new Dessin(entries, Images.identity(degree)).graph();
    double[][] at = PlanarLayout.of(graph);
    List<int[]> edges = new ArrayList<>();
    for (int v = 0; v < graph.length; v++) {
      int wraps = 0;
      for (int i = 0; i < graph[v].length; i++) {
        edges.add(new int[] {v, graph[v][i]});
        int next = graph[v][(i + 1) % graph[v].length];
        wraps += angle(at[v], at[next]) <= angle(at[v], at[graph[v][i]]) ? 1 : 0;
      }
      assertEquals(1, wraps);
    }
    for (int[] e : edges) {
      for (int[] f : edges) {
        boolean apart = IntStream.of(e[0], e[1], f[0], f[1]).distinct().count() == 4;
        assertFalse(apart && line(at, e).intersectsLine(line(at, f)));
      }
    }
  }

  private static double angle(double[] from, double[] to) {
    return Math.atan2(to[1] - from[1], to[0] - from[0]);
  }

  private static Line2D line(double[][] at, int[] edge) {
    return new Line2D.Double(at[edge[0]][0], at[edge[0]][1], at[edge[1]][0], at[edge[1]][1]);
  }

  @Test
  void onlyAPositiveGenusNeedsCuts() {
    Perm turn = Perm.parse("(1,2,3)");
    assertFalse(Dessin.svg(List.of(turn, turn.inverse())).contains(">a<"));
    assertTrue(Dessin.svg(List.of(turn, turn, turn)).contains(">a<"));
  }

  @Test
  void textStaysText() throws Exception {
    String text = "</text><script>&\"'";
    String svg = new Svg(text + "\0").text(0, 0, text, 10, "\"/><script/>").toString();
    Document read =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertEquals(0, read.getElementsByTagName("script").getLength());
    assertEquals(text, read.getElementsByTagName("text").item(0).getTextContent());
  }
}
