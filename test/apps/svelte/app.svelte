<script>
  import Router from "svelte-spa-router";
  import Search from "./search.svelte";
  import Settings from "./settings.svelte";
</script>

<h1>Welcome</h1>
<a id="search" href="#/search">Search</a>
<a id="settings" href="#/settings">Settings</a>
<Router routes={{ "/search": Search, "/settings": Settings }} />
