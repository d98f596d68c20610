<script>
  import { parseDate } from "@internationalized/date";
  import Fuse from "fuse.js";

  const books = new Fuse(["Moby Dick", "Middlemarch", "Dracula"]);
  const due = parseDate("2024-02-20").add({ days: 10 });
  let query = $state("");
</script>

<input id="query" bind:value={query} />
<p>Found: {books.search(query).at(0)?.item ?? "nothing"}, due {due}</p>
