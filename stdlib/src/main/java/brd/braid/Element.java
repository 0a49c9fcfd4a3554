package brd.braid;

import brd.perm.Images;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A permutation with its inverse, which is what conjugating by it needs. Equal when the images are.
 */
final class Element {
  final int[] images;
  final int[] inverse;
  private int hash;

  Element(int[] images) {
    this(images, Images.inverse(images));
  }

  private Element(int[] images, int[] inverse) {
    this.images = images;
    this.inverse = inverse;
  }

  Element inverted() {
    return new Element(/* images= */ inverse, /* inverse= */ images);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Element that && Arrays.equals(images, that.images);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = Arrays.hashCode(images);
    }
    return hash;
  }
}
