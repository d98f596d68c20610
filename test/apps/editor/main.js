import { markdown } from "@codemirror/lang-markdown";
import { basicSetup, EditorView } from "codemirror";

const parent = document.getElementById("app");
parent.innerHTML =
  '<button id="append">Append</button><button id="draw">Draw</button><div id="diagram"></div>';
const view = new EditorView({
  doc: "graph TD\n  Draft --> Review",
  extensions: [basicSetup, markdown()],
  parent
});

document.getElementById("append").onclick = () =>
  view.dispatch({ changes: { from: view.state.doc.length, insert: "\n  Review --> Done" } });

document.getElementById("draw").onclick = async () => {
  const { default: mermaid } = await import("mermaid");
  const { svg } = await mermaid.render("drawn", view.state.doc.toString());
  document.getElementById("diagram").innerHTML = svg;
};
