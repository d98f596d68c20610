import Markdown from "react-markdown";
import gfm from "remark-gfm";

const TEXT =
  "Write to team@example.com, or see www.example.com.\n\n| a | b |\n| - | - |\n| ~~old~~ | new |";

export default function Notes() {
  return <Markdown remarkPlugins={[gfm]}>{TEXT}</Markdown>;
}
