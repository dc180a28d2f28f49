package dev.lamina.internal.markdown;

import java.util.List;
import java.util.Set;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.LineBreakRendering;
import org.commonmark.renderer.text.TextContentRenderer;

/** All use of commonmark. This class is not loaded until Markdown is rendered. */
final class Commonmark {
  private static final Parser BLOCKS = Parser.builder().build();
  private static final Parser INLINES = Parser.builder().enabledBlockTypes(Set.of()).build();

  /** The library's own list also allows "data:", which can carry a page with scripts. */
  private static final List<String> SAFE_SCHEMES = List.of("http", "https", "mailto", "tel", "ftp");

  private static final HtmlRenderer HTML =
      HtmlRenderer.builder()
          .escapeHtml(true)
          .sanitizeUrls(true)
          .urlSanitizer(new DefaultUrlSanitizer(SAFE_SCHEMES))
          // sanitizeUrls also marks every link "nofollow", which a site's own links must not be.
          .attributeProviderFactory(context -> (node, tag, attributes) -> attributes.remove("rel"))
          .build();

  private static final TextContentRenderer TEXT =
      TextContentRenderer.builder().lineBreakRendering(LineBreakRendering.SEPARATE_BLOCKS).build();

  private Commonmark() {}

  static String html(String source) {
    return HTML.render(BLOCKS.parse(source));
  }

  static String inlineHtml(String source) {
    StringBuilder html = new StringBuilder();
    for (Node block = INLINES.parse(source).getFirstChild();
        block != null;
        block = block.getNext()) {
      if (block.getFirstChild() != null && !html.isEmpty()) {
        html.append(' ');
      }
      for (Node inline = block.getFirstChild(); inline != null; inline = inline.getNext()) {
        HTML.render(inline, html);
      }
    }
    return html.toString();
  }

  static String plainText(String source) {
    Node document = BLOCKS.parse(source);
    document.accept(new BareWords());
    return TEXT.render(document).stripTrailing();
  }

  /** The library's text renderer would put code and links in quotes, and add the addresses. */
  private static final class BareWords extends AbstractVisitor {
    @Override
    public void visit(Code code) {
      code.insertBefore(new Text(code.getLiteral()));
      code.unlink();
    }

    @Override
    public void visit(Link link) {
      unwrap(link);
    }

    @Override
    public void visit(Image image) {
      unwrap(image);
    }

    private void unwrap(Node node) {
      visitChildren(node);
      while (node.getFirstChild() != null) {
        node.insertBefore(node.getFirstChild());
      }
      node.unlink();
    }
  }
}
