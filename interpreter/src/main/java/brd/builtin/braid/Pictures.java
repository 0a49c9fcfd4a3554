package brd.builtin.braid;

import brd.braid.BraidOrbit;
import brd.braid.BraidPictures;
import brd.braid.Node;
import brd.builtin.TextFiles;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.cover.Dessin;
import brd.perm.Perm;
import java.util.List;

/** Draw, for tuples, braid orbits and nodes. */
@Topic("Input and output")
public final class Pictures {
  private Pictures() {}

  @Builtin(
      name = "Draw",
      doc =
          """
          Writes a picture to a file, as SVG.

          - A tuple: its dessin, with the sheets of each cycle anticlockwise round a vertex. For a positive genus, edges are cut until it lies in the plane.
          - A braid orbit: the action of its BraidGenerators on its Elements.
          - A list of Nodes: their graph.
          - A BranchedCover: its branch points and loops.
          - A list of 2-group triples: the graph of lifts.
          """,
      example =
          """
          brd> file := TmpName();; Draw([(1,2,3), (3,4), (1,3,4,2)], file);
          brd> StringFile(file){[1 .. 4]};
          "<svg"
          """)
  public static void draw(List<Perm> tuple, String file) {
    TextFiles.replace(file, Dessin.svg(tuple));
  }

  @Form("Draw")
  public static void draw(BraidOrbit orbit, String file) {
    TextFiles.replace(file, BraidPictures.svg(orbit));
  }

  @Form("Draw")
  public static void drawNodes(List<Node> nodes, String file) {
    TextFiles.replace(file, BraidPictures.svg(nodes));
  }
}
