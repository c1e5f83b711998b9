import { getSchema } from "@tiptap/core";
import { expect, test } from "vitest";
import { fromHtml } from "./from-html";
import { extensions } from "./schema";
import { toHtml } from "./to-html";

const schema = getSchema(extensions);

test.each([
  "",
  "Bare <b>words</b>",
  '<p class="lead" style="text-align: center;" onclick="go()">A<br class="wide">B&nbsp;&lt;</p><p></p>',
  '<h2 id="a"><span style="font-size: 9px"><strong><span lang="fr">A</span></strong></span></h2>',
  '<a href="{{store url="a"}}"><img src="{{media url="a.jpg"}}"><span><i>A</i><i>B</i></span></a>',
  '<p><strong>A <strong>B</strong></strong><sup>2</sup><span class="icon"></span><!-- c --></p>',
  '<div class="a">Loose<div><p>B</p></div><hr></div><table><tbody><tr><td>C</td></tr></tbody></table>',
  '<ol start="3"><li>A<ul><li><h3>B</h3></li></ul></li><li></li></ol><ul></ul>',
  '<a href="/a"><div>A</div></a><pre>  a\n b</pre><style>p { a: b }</style><blockquote>Q</blockquote>',
  '<p>Call {{config path="a/b"}} or {{widget type="A\\B" text="<i>"}}</p><iframe src="https://a.test"></iframe>',
])("the editor's document keeps all of %s", (html) => {
  const document = schema.nodeFromJSON(fromHtml(html));
  document.check();
  expect(toHtml(document.toJSON())).toBe(html);
});

test("two lines of text that was in no paragraph become two paragraphs", () => {
  const [line] = fromHtml("A").content;
  expect(toHtml({ content: [line, line] })).toBe("<p>A</p><p>A</p>");
});
